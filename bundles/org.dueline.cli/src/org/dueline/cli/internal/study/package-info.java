/** The commands that make instances and compare solvers on them. */
@NonNullByDefault
package org.dueline.cli.internal.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
