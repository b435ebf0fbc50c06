/** A bound for thousands of jobs, which prices the machine's time and needs no grid. */
@NonNullByDefault
package org.dueline.dual.internal.pricedtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
