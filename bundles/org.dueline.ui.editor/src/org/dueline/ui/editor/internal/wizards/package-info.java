/** The wizards for an example project, a new instance and an import. */
@NonNullByDefault
package org.dueline.ui.editor.internal.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
