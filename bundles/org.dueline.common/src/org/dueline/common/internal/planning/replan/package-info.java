/** Carries a plan on from a moment within an earlier one. */
@NonNullByDefault
package org.dueline.common.internal.planning.replan;

import org.eclipse.jdt.annotation.NonNullByDefault;
