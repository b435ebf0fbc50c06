/** The launch tab and results view of studies. */
@NonNullByDefault
package org.dueline.ui.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
