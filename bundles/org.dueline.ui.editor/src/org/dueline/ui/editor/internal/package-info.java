/** The instance editor and the wizards. */
@NonNullByDefault
package org.dueline.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
