/** What a launch configuration says, and the files that it names. */
@NonNullByDefault
package org.dueline.launch.internal.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
