package dev.navsmith.io;

import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Numbers;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the numbers of one table, with a decimal point or a decimal comma. Whether 1,234 is a
 * thousand or about one is told by the table's other numbers.
 */
final class Decimals {
  private static final int LONGEST = 100;
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern GROUP_SPACE =
      Pattern.compile("(?<=\\d)[ \u202F'\u2019](?=\\d{3}(?!\\d))");

  private final boolean commaIsLikely;
  private boolean hasPoints;
  private boolean hasCommas;

  /** Looks through the cells for those that can be read in only one way. */
  Decimals(Stream<String> cells, boolean commaIsLikely) {
    this.commaIsLikely = commaIsLikely;
    cells
        .map(Decimals::tidy)
        .forEach(
            cell -> {
              boolean byPoint = !Double.isNaN(withPoint(cell));
              boolean byComma = !Double.isNaN(withComma(cell));
              hasPoints |= byPoint && !byComma;
              hasCommas |= byComma && !byPoint;
            });
  }

  double read(String text, String place) {
    String cell = tidy(text);
    double byPoint = withPoint(cell);
    double byComma = withComma(cell);
    if (Double.isNaN(byPoint) && Double.isNaN(byComma)) {
      String found = cell.isEmpty() ? "the cell is empty" : "found " + Quotes.of(cell);
      throw new NavsmithException(place, "Expected a number, but " + found + ".");
    }
    if (Double.isNaN(byPoint) || Double.isNaN(byComma) || byPoint == byComma) {
      return Double.isNaN(byPoint) ? byComma : byPoint;
    }
    if (hasPoints != hasCommas) {
      return hasPoints ? byPoint : byComma;
    }
    if (!hasPoints && (cell.contains(".") || commaIsLikely)) {
      return cell.contains(".") ? byPoint : byComma;
    }
    throw new NavsmithException(
        place,
        "\""
            + cell
            + "\" can mean "
            + Numbers.text(byPoint)
            + " or "
            + Numbers.text(byComma)
            + ". Write all numbers with a decimal point, and with nothing between thousands.");
  }

  private static String tidy(String cell) {
    return cell.length() > LONGEST
        ? cell.substring(0, LONGEST) + "..."
        : GROUP_SPACE.matcher(cell.replace('\u2212', '-')).replaceAll("");
  }

  private static double withPoint(String cell) {
    return Numerals.decimal(
        cell.contains(",") && GROUPED_BY_COMMAS.matcher(cell).matches()
            ? cell.replace(",", "")
            : cell);
  }

  private static double withComma(String cell) {
    boolean fits = !cell.contains(".") || GROUPED_BY_POINTS.matcher(cell).matches();
    return fits ? Numerals.decimal(cell.replace(".", "").replace(',', '.')) : Double.NaN;
  }
}
