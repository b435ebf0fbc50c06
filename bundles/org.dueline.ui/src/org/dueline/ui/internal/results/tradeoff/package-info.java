/** The Trade-off view. */
@NonNullByDefault
package org.dueline.ui.internal.results.tradeoff;

import org.eclipse.jdt.annotation.NonNullByDefault;
