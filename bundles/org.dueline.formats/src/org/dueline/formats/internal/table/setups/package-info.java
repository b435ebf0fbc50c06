/** Reads the times and costs of changeovers from matrices, lists and columns. */
@NonNullByDefault
package org.dueline.formats.internal.table.setups;

import org.eclipse.jdt.annotation.NonNullByDefault;
