/** Carries out a launch: read, solve, report, write. */
@NonNullByDefault
package org.dueline.launch.internal.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
