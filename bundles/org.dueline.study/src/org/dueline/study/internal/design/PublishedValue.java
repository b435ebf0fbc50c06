package org.dueline.study.internal.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.dueline.model.Scale;

/**
 * The best result that a publication gives for a method on an instance.
 *
 * @param instance the instance's name
 * @param method the method's name
 * @param kind what the printed number is
 * @param printed the number as it was printed
 * @param objective the objective that it stands for, in the file's units
 */
public record PublishedValue(
    String instance, String method, Kind kind, BigDecimal printed, BigDecimal objective) {

  /** The ways in which papers state a result. */
  public enum Kind {
    /** The objective itself. */
    VALUE,
    /** (objective - optimum) / objective, in percent: Dueline's gap. */
    GAP,
    /** (objective - optimum) / optimum, in percent. */
    EXCESS;

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** The name in files and options. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The kind with an id.
     *
     * @throws IllegalArgumentException with a cause and remedy fit for users
     */
    public static Kind of(String id) {
      for (Kind kind : values()) {
        if (kind.id().equalsIgnoreCase(id)) {
          return kind;
        }
      }
      throw new IllegalArgumentException(
          "Published results cannot be given as \"" + id + "\". Use value, gap or excess.");
    }

    /** Whether some objective has this percentage. */
    boolean allows(BigDecimal percent, BigDecimal optimum) {
      if (optimum.signum() == 0) {
        return percent.signum() == 0 || this == GAP && percent.compareTo(HUNDRED) == 0;
      }
      return this == GAP
          ? percent.compareTo(HUNDRED) < 0
          : percent.compareTo(HUNDRED.negate()) >= 0;
    }

    /**
     * The objective behind a percentage. Rounding it to a tick undoes the rounding in print, where
     * the digits suffice. Above an optimum of 0 all gaps are 100%, and one tick stands for them.
     */
    BigDecimal objective(BigDecimal percent, BigDecimal optimum, Scale scale) {
      if (optimum.signum() == 0) {
        return scale.toDecimal(percent.signum());
      }
      BigDecimal exact =
          this == GAP
              ? optimum.multiply(HUNDRED).divide(HUNDRED.subtract(percent), MathContext.DECIMAL128)
              : optimum.multiply(HUNDRED.add(percent)).divide(HUNDRED);
      return exact.setScale(scale.decimals(), RoundingMode.HALF_UP);
    }
  }
}
