/** What the readers and writers of all formats share. */
@NonNullByDefault
package org.dueline.formats.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
