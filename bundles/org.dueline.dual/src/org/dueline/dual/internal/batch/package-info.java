/** The path relaxation over batches, which sees the changeovers of a plan with families. */
@NonNullByDefault
package org.dueline.dual.internal.batch;

import org.eclipse.jdt.annotation.NonNullByDefault;
