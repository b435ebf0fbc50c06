/** The Gantt chart and the plots, drawn on canvases. They know results, but no runs. */
@NonNullByDefault
package org.dueline.ui.internal.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
