/** Closes the gap that the path relaxation leaves, by labelling and branching. */
@NonNullByDefault
package org.dueline.dual.internal.proof;

import org.eclipse.jdt.annotation.NonNullByDefault;
