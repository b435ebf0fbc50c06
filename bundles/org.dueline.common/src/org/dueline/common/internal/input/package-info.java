/**
 * What users give: files, fields, options, durations and dates. It uses no other part of this
 * bundle.
 */
@NonNullByDefault
package org.dueline.common.internal.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
