/** The command line. */
@NonNullByDefault
package org.dueline.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
