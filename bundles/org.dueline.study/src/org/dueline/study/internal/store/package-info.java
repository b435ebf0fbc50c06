/**
 * The folder of a study: its settings, the journals of finished runs, and the tables made from
 * them.
 */
@NonNullByDefault
package org.dueline.study.internal.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
