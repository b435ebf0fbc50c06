/** Studies as Eclipse launches. */
@NonNullByDefault
package org.dueline.launch.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
