/** Makes the runs that a study's folder lacks. */
@NonNullByDefault
package org.dueline.study.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
