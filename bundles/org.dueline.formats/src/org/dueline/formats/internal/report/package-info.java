/** A result for people: as a table, a workbook, a chart and a page. */
@NonNullByDefault
package org.dueline.formats.internal.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
