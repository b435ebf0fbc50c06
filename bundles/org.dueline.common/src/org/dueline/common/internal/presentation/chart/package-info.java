/** The layout and colours of charts, for any toolkit to draw. */
@NonNullByDefault
package org.dueline.common.internal.presentation.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
