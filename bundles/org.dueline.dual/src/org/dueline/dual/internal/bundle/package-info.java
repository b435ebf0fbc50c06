/** A proximal bundle method that maximises a Lagrangean dual of any problem. */
@NonNullByDefault
package org.dueline.dual.internal.bundle;

import org.eclipse.jdt.annotation.NonNullByDefault;
