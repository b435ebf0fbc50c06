/** The Schedule view: the planning board. */
@NonNullByDefault
package org.dueline.ui.internal.results.schedule;

import org.eclipse.jdt.annotation.NonNullByDefault;
