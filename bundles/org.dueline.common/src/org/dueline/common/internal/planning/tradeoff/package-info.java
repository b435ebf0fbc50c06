/** What less changeover time costs in lateness. */
@NonNullByDefault
package org.dueline.common.internal.planning.tradeoff;

import org.eclipse.jdt.annotation.NonNullByDefault;
