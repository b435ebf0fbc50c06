/** The population search. */
@NonNullByDefault
package org.dueline.heuristics.internal.memetic;

import org.eclipse.jdt.annotation.NonNullByDefault;
