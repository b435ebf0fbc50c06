/** The pages of the instance editor. */
@NonNullByDefault
package org.dueline.ui.editor.internal.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
