/** Reads the numbers, times and dates in cells, and the units that headings give them. */
@NonNullByDefault
package org.dueline.formats.internal.table.value;

import org.eclipse.jdt.annotation.NonNullByDefault;
