/** Runs, while they last and after a restart. */
@NonNullByDefault
package org.dueline.launch.internal.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
