/** Readers and writers of instances and results. */
@NonNullByDefault
package org.dueline.formats.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
