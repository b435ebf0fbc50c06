/** The contributed solvers, relaxations and formats. */
@NonNullByDefault
package org.dueline.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
