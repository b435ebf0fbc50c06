package org.dueline.study.internal.report;

import java.util.Locale;

/** Numbers as the tables show them, the same in every locale. NaN is a dash. */
final class Numbers {
  static final String NONE = "-";

  private Numbers() {}

  static String fixed(double value, int decimals) {
    return Double.isNaN(value) ? NONE : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** A fraction in percent, without the sign. */
  static String percent(double fraction, int decimals) {
    return fixed(100 * fraction, decimals);
  }

  static String seconds(double seconds) {
    return fixed(seconds, 3);
  }

  static String share(long part, long whole) {
    return whole == 0 ? NONE : part + "/" + whole;
  }
}
