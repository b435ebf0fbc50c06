/** Solvers that join the Lagrangean dual with the heuristics. */
@NonNullByDefault
package org.dueline.hybrid.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
