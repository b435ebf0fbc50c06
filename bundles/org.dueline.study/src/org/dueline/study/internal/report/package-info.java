/**
 * The report of a study: tables and charts, and their rendering as text, HTML, Markdown and LaTeX.
 */
@NonNullByDefault
package org.dueline.study.internal.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
