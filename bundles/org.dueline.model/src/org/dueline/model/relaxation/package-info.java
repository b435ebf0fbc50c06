/** The contract between a Lagrangean relaxation and the dual algorithm. */
@NonNullByDefault
package org.dueline.model.relaxation;

import org.eclipse.jdt.annotation.NonNullByDefault;
