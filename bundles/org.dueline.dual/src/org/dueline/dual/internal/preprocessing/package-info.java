/** What the rules of a plan, and dominance between its jobs, say about the best order. */
@NonNullByDefault
package org.dueline.dual.internal.preprocessing;

import org.eclipse.jdt.annotation.NonNullByDefault;
