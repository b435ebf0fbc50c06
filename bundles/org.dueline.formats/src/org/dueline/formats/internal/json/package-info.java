/** The .dueline file and the JSON result. */
@NonNullByDefault
package org.dueline.formats.internal.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
