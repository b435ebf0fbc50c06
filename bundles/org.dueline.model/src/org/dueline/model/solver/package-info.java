/** The contract between a solver and those who run it. */
@NonNullByDefault
package org.dueline.model.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
