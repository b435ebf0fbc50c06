/** Turns what the readers refuse into Problems markers. */
@NonNullByDefault
package org.dueline.ui.editor.internal.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
