package dev.navsmith.io;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads coordinates as people paste them. */
public final class Coordinates {
  private static final Pattern CONSOLE_LINE =
      Pattern.compile("(?i)^\\s*setpos(?:_exact)?\\s+([^;]*)");
  private static final Pattern DECORATION =
      Pattern.compile("(?i)^\\s*vec(?:tor)?3?|[\\[\\](){}<>\"']|\\b[xyz]\\s*[=:]");

  private Coordinates() {}

  /** Reads three numbers. */
  public static Vec3 point(String text) {
    double[] numbers = numbers(text);
    if (numbers.length != 3) {
      throw new UsageException(
          "Expected a position X,Y,Z, but \""
              + text
              + "\" has "
              + Numbers.count(numbers.length, "number")
              + ". Write decimals with a point.");
    }
    return new Vec3(numbers[0], numbers[1], numbers[2]);
  }

  /**
   * Reads finite numbers that are set apart by commas, semicolons or spaces, in brackets or not, or
   * a {@code setpos x y z;...} line of Valve's console. Between semicolons, a comma is a decimal
   * comma.
   */
  public static double[] numbers(String text) {
    Matcher console = CONSOLE_LINE.matcher(text);
    String list =
        DECORATION
            .matcher(console.find() ? console.group(1) : text)
            .replaceAll(" ")
            .replace('\u2212', '-')
            .replace('\u00A0', ' ');
    String spaced =
        list.contains(";") ? list.replace(',', '.').replace(';', ' ') : list.replace(',', ' ');
    return Arrays.stream(spaced.split("\\s+"))
        .filter(word -> !word.isEmpty())
        .mapToDouble(word -> number(word, text))
        .toArray();
  }

  private static double number(String word, String text) {
    double value = Numerals.decimal(word);
    if (Double.isNaN(value)) {
      throw new UsageException(
          "Expected numbers such as 1.5,0,-20, but \"" + text + "\" has \"" + word + "\".");
    }
    return value;
  }
}
