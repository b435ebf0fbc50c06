/** The contract of file formats, and how bad input is reported. */
@NonNullByDefault
package org.dueline.model.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
