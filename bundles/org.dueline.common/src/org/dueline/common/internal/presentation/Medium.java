package org.dueline.common.internal.presentation;

/** Where a schedule is shown. */
public enum Medium {
  /** The command line, whose numbers and dates can be typed back into it. */
  TERMINAL,
  /** The workbench, where thousands are grouped and dates name their weekday. */
  SCREEN,
  /** HTML and SVG. */
  PAGE,
  /** xlsx, which is printed and also read by programs. */
  WORKBOOK,
  /** CSV and TSV, for programs. */
  SHEET;

  /** Whether programs read it, so that its columns keep their places and its cells are whole. */
  boolean isData() {
    return this == WORKBOOK || this == SHEET;
  }
}
