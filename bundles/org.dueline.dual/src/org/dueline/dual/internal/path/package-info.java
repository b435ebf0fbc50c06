/** The path relaxation. */
@NonNullByDefault
package org.dueline.dual.internal.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
