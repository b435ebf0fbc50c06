/** The benchmark formats and plain lists of ids. */
@NonNullByDefault
package org.dueline.formats.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
