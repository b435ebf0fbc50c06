/** JMH benchmarks of the move kernel. */
@NonNullByDefault
package org.dueline.benchmarks.kernel;

import org.eclipse.jdt.annotation.NonNullByDefault;
