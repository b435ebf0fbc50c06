/** CSV files and workbooks as rows of typed cells, whatever they mean. */
@NonNullByDefault
package org.dueline.formats.internal.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
