/** What a schedule shows: columns, figures and texts, for any front end to draw. */
@NonNullByDefault
package org.dueline.common.internal.presentation;

import org.eclipse.jdt.annotation.NonNullByDefault;
