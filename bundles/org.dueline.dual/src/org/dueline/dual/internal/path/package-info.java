/**
 * The path relaxation of Tanaka and Araki (2013): a schedule is a path through nodes (job,
 * completion time), and the rule that each job appears once is priced by one multiplier per job.
 */
@NonNullByDefault
package org.dueline.dual.internal.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
