/** Generators, experiments and statistics. */
@NonNullByDefault
package org.dueline.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
