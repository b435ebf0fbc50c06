/** Gaps, counts and statistical tests over the finished runs of a study. */
@NonNullByDefault
package org.dueline.study.internal.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
