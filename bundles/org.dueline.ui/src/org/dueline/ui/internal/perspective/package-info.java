/** Arranges the views. */
@NonNullByDefault
package org.dueline.ui.internal.perspective;

import org.eclipse.jdt.annotation.NonNullByDefault;
