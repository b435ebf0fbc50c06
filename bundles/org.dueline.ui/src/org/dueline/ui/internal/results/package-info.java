/** The views of a run's result, and the history of runs. */
@NonNullByDefault
package org.dueline.ui.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
