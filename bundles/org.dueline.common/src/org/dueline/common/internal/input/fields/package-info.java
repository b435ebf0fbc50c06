/** What a job has, declared once for every reader, writer and editor. */
@NonNullByDefault
package org.dueline.common.internal.input.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;
