package org.dueline.common.internal.input.fields;

import java.util.Locale;

/** What a table may say about a job that a plan does not keep as a {@link Field}. */
public enum TableField implements Role {
  /** With a rate, it gives the duration. */
  QUANTITY("Quantity", "How much the job makes. With a rate, it gives the duration."),
  /** A quantity per time, or a time per piece. */
  RATE("Rate", "How much the machine makes in a unit of time, or the time for one piece."),
  /** A setup that does not depend on the job before. */
  SETUP(
      "Setup",
      "The job's own setup time: paid on a change of family, or always if there are no families."),
  /** The unit of each duration. */
  UNIT("Unit", "The unit of each job's duration."),
  /** Only one may be planned. */
  MACHINE("Machine", "The machine that runs the job. A plan is for one machine.");

  private final String title;
  private final String help;

  TableField(String title, String help) {
    this.title = title;
    this.help = help;
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String help() {
    return help;
  }
}
