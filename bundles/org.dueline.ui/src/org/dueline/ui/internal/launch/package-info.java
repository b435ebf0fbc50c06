/** Run As, and the tabs of the launch configuration. */
@NonNullByDefault
package org.dueline.ui.internal.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
