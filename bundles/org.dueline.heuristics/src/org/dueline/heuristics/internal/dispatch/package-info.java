/** Rules that build an order job by job. */
@NonNullByDefault
package org.dueline.heuristics.internal.dispatch;

import org.eclipse.jdt.annotation.NonNullByDefault;
