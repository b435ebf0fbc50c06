/** What every reader fills in, and the checks that turn it into an instance. */
@NonNullByDefault
package org.dueline.formats.internal.draft;

import org.eclipse.jdt.annotation.NonNullByDefault;
