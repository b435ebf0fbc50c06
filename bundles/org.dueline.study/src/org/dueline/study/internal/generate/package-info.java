/** Seeded random instances by published recipes. */
@NonNullByDefault
package org.dueline.study.internal.generate;

import org.eclipse.jdt.annotation.NonNullByDefault;
