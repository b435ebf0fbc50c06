/** The dialogs that compare runs. */
@NonNullByDefault
package org.dueline.ui.internal.results.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
