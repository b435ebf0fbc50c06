/** Plain text: encodings, the benchmark formats and lists of ids. */
@NonNullByDefault
package org.dueline.formats.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
