/** Plans, setups and orders as planners keep them in tables. */
@NonNullByDefault
package org.dueline.formats.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
