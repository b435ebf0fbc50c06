/** Reads the rows of a table as jobs. */
@NonNullByDefault
package org.dueline.formats.internal.table.jobs;

import org.eclipse.jdt.annotation.NonNullByDefault;
