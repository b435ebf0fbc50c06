/** A beam search for short changeovers between families, which builds orders from their end. */
@NonNullByDefault
package org.dueline.heuristics.internal.beam;

import org.eclipse.jdt.annotation.NonNullByDefault;
