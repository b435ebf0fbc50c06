/** The Run History view. */
@NonNullByDefault
package org.dueline.ui.internal.results.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
