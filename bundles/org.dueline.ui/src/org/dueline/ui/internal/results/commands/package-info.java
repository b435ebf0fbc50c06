/** What several views can do with a run: go on from it, apply it and export it. */
@NonNullByDefault
package org.dueline.ui.internal.results.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
