/** The instance editor and its place in the workbench. */
@NonNullByDefault
package org.dueline.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
