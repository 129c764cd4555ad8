package dev.navsmith.io;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Shows what was found in a file, short and safe to print whatever the file holds. */
public final class Quotes {
  private static final int LONGEST = 60;
  private static final Pattern UNPRINTABLE = Pattern.compile("\\p{C}");

  private Quotes() {}

  /** Returns the start of a text, with a question mark for each control character. */
  public static String excerpt(String text) {
    String start = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return UNPRINTABLE.matcher(start).replaceAll("?");
  }

  /** Returns the {@link #excerpt} in double quotes. */
  public static String of(String text) {
    return '"' + excerpt(text) + '"';
  }

  /** Returns up to so many of the first bytes, such as "CE FA ED FE". */
  public static String start(byte[] bytes, int count) {
    return HexFormat.ofDelimiter(" ")
        .withUpperCase()
        .formatHex(bytes, 0, Math.min(count, bytes.length));
  }

  /** Lists up to so many names, and counts the others. */
  public static String firstFew(List<String> names, int most) {
    return names.size() <= most
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
  }
}
