/** Local search: which moves are tried, and in what order. */
@NonNullByDefault
package org.dueline.heuristics.internal.descent;

import org.eclipse.jdt.annotation.NonNullByDefault;
