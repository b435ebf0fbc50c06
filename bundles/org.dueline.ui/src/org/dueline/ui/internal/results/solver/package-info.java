/** The views of a solver's work: Convergence and Prices. */
@NonNullByDefault
package org.dueline.ui.internal.results.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
