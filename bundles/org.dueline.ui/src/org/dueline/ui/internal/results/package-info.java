/** The run that the result views show, and what else they share. */
@NonNullByDefault
package org.dueline.ui.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
