/** The perspective, launch tabs and result views. */
@NonNullByDefault
package org.dueline.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
