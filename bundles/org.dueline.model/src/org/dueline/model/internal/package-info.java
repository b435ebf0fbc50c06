/** What the built-in algorithms share. */
@NonNullByDefault
package org.dueline.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
