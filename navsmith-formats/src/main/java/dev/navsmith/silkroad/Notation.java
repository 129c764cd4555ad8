package dev.navsmith.silkroad;

import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Coordinates;
import dev.navsmith.io.Disk;
import dev.navsmith.job.UsageException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Regions and positions as people write them. */
final class Notation {
  static final Option REGIONS =
      Option.of(
          "regions",
          "ID,ID-ID",
          "Silkroad: open only these regions of a folder, such as 61a8,61a9. 5c86-5e88 is the rectangle between two.",
          Option.Stage.READ);

  /** Hexadecimal as in file names, five decimal digits as in the database, or column x row. */
  private static final Pattern REGION =
      Pattern.compile(
          "(?i)(?:nv_|0x(?=\\p{XDigit}{4}))?(\\p{XDigit}{4})(?:\\.nvm)?|(\\d{5})|(\\d{1,3})x(\\d{1,3})");

  private static final Pattern POSITION = Pattern.compile("\\s*(\\w{3,})\\s*:(.*)");

  private Notation() {}

  /** Says whether {@code --regions} asks for a file. Without that option, all are wanted. */
  static boolean wants(Path file, Options options) {
    List<String> given = options.values(REGIONS.name());
    List<Predicate<RegionId>> ranges =
        given.stream()
            .flatMap(list -> Arrays.stream(list.strip().split("[,;\\s]+")))
            .map(Notation::range)
            .toList();
    return given.isEmpty()
        || RegionId.inName(Disk.name(file))
            .filter(id -> ranges.stream().anyMatch(range -> range.test(id)))
            .isPresent();
  }

  /** Reads REGION:X,Y,Z, whose coordinates are measured from that region. */
  static Optional<Vec3> position(String text) {
    Matcher position = POSITION.matcher(text);
    if (!position.matches()) {
      return Optional.empty();
    }
    Vec3 local = Coordinates.point(position.group(2));
    return Optional.of(region(position.group(1)).toWorld(local.x(), local.y(), local.z()));
  }

  static Optional<String> describe(Vec3 position) {
    return RegionId.at(RegionId.index(position.x()), RegionId.index(position.z()))
        .filter(id -> position.isFinite())
        .map(id -> id + ":" + position.minus(id.toWorld(0, 0, 0)));
  }

  private static Predicate<RegionId> range(String text) {
    int dash = text.indexOf('-');
    RegionId one = region(dash < 0 ? text : text.substring(0, dash));
    RegionId other = region(text.substring(dash + 1));
    return id ->
        isBetween(id.column(), one.column(), other.column())
            && isBetween(id.row(), one.row(), other.row());
  }

  private static boolean isBetween(int value, int one, int other) {
    return Math.min(one, other) <= value && value <= Math.max(one, other);
  }

  private static RegionId region(String text) {
    Matcher id = REGION.matcher(text);
    Optional<RegionId> region = Optional.empty();
    if (id.matches() && id.group(3) != null) {
      region = RegionId.at(Integer.parseInt(id.group(3)), Integer.parseInt(id.group(4)));
    } else if (id.matches()) {
      int value =
          id.group(1) != null
              ? HexFormat.fromHexDigits(id.group(1))
              : Integer.parseInt(id.group(2));
      region = RegionId.at(value % RegionId.COLUMNS, value / RegionId.COLUMNS);
    }
    return region.orElseThrow(
        () ->
            new UsageException(
                "Expected a region from 0000 to 7fff, written as 61a8, 25000 or 168x97, but found \""
                    + text
                    + "\"."));
  }
}
