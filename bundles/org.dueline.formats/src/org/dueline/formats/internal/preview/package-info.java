/** What an import wizard shows of a table before it is read. */
@NonNullByDefault
package org.dueline.formats.internal.preview;

import org.eclipse.jdt.annotation.NonNullByDefault;
