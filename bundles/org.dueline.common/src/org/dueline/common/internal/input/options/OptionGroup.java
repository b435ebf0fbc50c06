package org.dueline.common.internal.input.options;

/** Options that a form shows together. The groups are in the order of the launch dialog. */
public enum OptionGroup {
  /** What is read. */
  FILES("Plan", "Files", ""),
  /** What the files hold. */
  CONTENT("Plan", "Content", ""),
  /** Which column of a table holds which field. */
  COLUMNS("Spreadsheet", "Columns: type a header or a column letter", ""),
  /** Which rows are planned, and how their times come about. */
  ROWS("Spreadsheet", "Rows and times", ""),
  /** Where a workbook has its tables, and how they write things. */
  NOTATION("Spreadsheet", "Sheets and notation", ""),
  /** What turns dates into working time. */
  CALENDAR(
      "Calendar",
      "Dates and working time",
      "Dates need a plan start. Work pauses outside the shifts and on holidays. What you enter here"
          + " overrides the file."),
  /** Which solver runs. */
  SOLVER("Solver", "Algorithm", ""),
  /** How much changeovers count beside lateness. */
  CHANGEOVERS("Solver", "Changeovers", ""),
  /** When to stop. */
  LIMITS(
      "Limits", "Stop at the first of", "A run always stops once its schedule is proved optimal."),
  /** What makes a run repeatable. */
  SEARCH(
      "Limits",
      "Search",
      "One thread and an iteration limit give the same schedule for a seed on any machine."),
  /** The order to improve on. */
  START("Start", "Start order", "Jobs may have been added or removed since it was made."),
  /** What a replan cannot change. */
  FIXED("Start", "Already fixed", "");

  private final String tab;
  private final String title;
  private final String note;

  OptionGroup(String tab, String title, String note) {
    this.tab = tab;
    this.title = title;
    this.note = note;
  }

  /** The name of the launch tab that has the group. */
  public String tab() {
    return tab;
  }

  /** The group's heading. */
  public String title() {
    return title;
  }

  /** What a form says of the group as a whole; may be empty. */
  public String note() {
    return note;
  }
}
