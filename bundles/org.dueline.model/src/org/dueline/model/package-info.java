/** The problem: jobs, setups, and the schedule that an order of the jobs gives. */
@NonNullByDefault
package org.dueline.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
