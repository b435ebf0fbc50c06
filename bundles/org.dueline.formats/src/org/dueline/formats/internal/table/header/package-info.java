/** Finds the header of a table, and what each column holds. */
@NonNullByDefault
package org.dueline.formats.internal.table.header;

import org.eclipse.jdt.annotation.NonNullByDefault;
