/** What a planner does with a result: pins, what-ifs and comparisons. Planning uses only input. */
@NonNullByDefault
package org.dueline.common.internal.planning;

import org.eclipse.jdt.annotation.NonNullByDefault;
