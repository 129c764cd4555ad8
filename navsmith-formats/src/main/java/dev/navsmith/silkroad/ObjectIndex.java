package dev.navsmith.silkroad;

import dev.navsmith.io.Disk;
import dev.navsmith.io.Quotes;
import dev.navsmith.io.Text;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads object.ifo, which gives each asset number a file. */
final class ObjectIndex {
  static final String FILE_NAME = "object.ifo";

  private static final String SIGNATURE = "JMXVOBJI1000";
  private static final Pattern COUNT = Pattern.compile("\\d{1,9}");
  private static final Pattern ENTRY =
      Pattern.compile("(?i)(\\d{1,9})\\h++0x\\p{XDigit}++\\h++(?:\"([^\"]*+)\"|([^\"]++))");
  private static final Pattern ODD_SPACE = Pattern.compile("\\h");

  private ObjectIndex() {}

  private record Line(int number, String text) {
    Matcher match(Pattern pattern, String expected) {
      Matcher matcher = pattern.matcher(text);
      if (!matcher.matches()) {

        throw new NavsmithException(
            "line " + number, "expected " + expected + ", but found " + Quotes.of(text) + ".");
      }
      return matcher;
    }
  }

  /** Returns the paths by asset number, which is their order and not the number before them. */
  static List<String> read(Path file, Job job) {
    try {
      return paths(lines(Disk.read(file, job)), note -> job.note(file + ": " + note));
    } catch (NavsmithException e) {
      throw e.in(file.toString());
    }
  }

  private static List<Line> lines(byte[] bytes) {
    List<String> all = Text.decode(bytes, StandardCharsets.ISO_8859_1).lines().toList();
    return IntStream.range(0, all.size())
        .mapToObj(i -> new Line(i + 1, ODD_SPACE.matcher(all.get(i)).replaceAll(" ").trim()))
        .filter(line -> !line.text.isEmpty())
        .toList();
  }

  private static List<String> paths(List<Line> lines, Consumer<String> notes) {
    if (lines.size() < 2) {
      throw new NavsmithException(
          "expected the line " + SIGNATURE + " and a count, but the file ends before.");
    }
    lines.get(0).match(Pattern.compile(SIGNATURE, Pattern.CASE_INSENSITIVE), SIGNATURE);
    int count = Integer.parseInt(lines.get(1).match(COUNT, "the number of entries").group());
    List<String> paths = new ArrayList<>();
    boolean inOrder = true;
    for (Line line : lines.subList(2, lines.size())) {
      Matcher entry = line.match(ENTRY, "an entry such as 00012 0x00000001 \"res\\house.bsr\"");
      if (inOrder && Integer.parseInt(entry.group(1)) != paths.size()) {
        inOrder = false;
        notes.accept(
            "line "
                + line.number
                + " is numbered "
                + entry.group(1)
                + ", but the game goes by the order of the lines, so it is asset "
                + paths.size()
                + ".");
      }
      paths.add(Objects.requireNonNullElseGet(entry.group(2), () -> entry.group(3)));
    }
    if (count != paths.size()) {
      notes.accept(
          "the count is "
              + count
              + ", but the entries number "
              + paths.size()
              + ". All are used here; the game may go by the count.");
    }
    return paths;
  }
}
