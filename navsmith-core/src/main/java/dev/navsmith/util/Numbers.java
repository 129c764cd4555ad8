package dev.navsmith.util;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns a number to three decimals, with no trailing zeros. */
  public static String text(double value) {
    return text(value, 3);
  }

  /** Returns a number to at most the given decimals, with no exponent and no trailing zeros. */
  public static String text(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(value)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns a count and its noun, such as "1 area" or "1,200 areas". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
