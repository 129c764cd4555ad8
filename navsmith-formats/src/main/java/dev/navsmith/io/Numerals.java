package dev.navsmith.io;

import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads single numbers. Unlike Java's own parsers, it takes no "NaN", "1f" or foreign digits. */
public final class Numerals {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,9})|0[xX](\\p{XDigit}{1,7})");
  private static final int LARGEST_U16 = 0xFFFF;

  private Numerals() {}

  /** Returns the finite number that a word with a decimal point stands for, or else NaN. */
  public static double decimal(String word) {
    double value = DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns the number from 0 to 65535 that a text gives, as 1249 or as 0x04E1. */
  public static OptionalInt u16(String text) {
    Matcher digits = WHOLE.matcher(text.strip());
    if (!digits.matches()) {
      return OptionalInt.empty();
    }
    int value =
        digits.group(1) != null
            ? Integer.parseInt(digits.group(1))
            : HexFormat.fromHexDigits(digits.group(2));
    return value <= LARGEST_U16 ? OptionalInt.of(value) : OptionalInt.empty();
  }
}
