/** What a run can be told, declared once for every front end. */
@NonNullByDefault
package org.dueline.common.internal.input.options;

import org.eclipse.jdt.annotation.NonNullByDefault;
