/** A virtual spreadsheet-like grid that knows nothing of instances. */
@NonNullByDefault
package org.dueline.ui.editor.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
