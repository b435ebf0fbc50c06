/** Solves as Eclipse launches, and their history. */
@NonNullByDefault
package org.dueline.launch.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
