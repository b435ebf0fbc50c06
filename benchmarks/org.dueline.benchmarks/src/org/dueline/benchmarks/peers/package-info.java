/** Other solvers behind Dueline's solver contract, so that one study runs them beside ours. */
@NonNullByDefault
package org.dueline.benchmarks.peers;

import org.eclipse.jdt.annotation.NonNullByDefault;
