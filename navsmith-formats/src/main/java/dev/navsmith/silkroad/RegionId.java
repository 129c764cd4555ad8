package dev.navsmith.silkroad;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A region's number, which is also its place in the world. It is written as four hex digits. */
record RegionId(int value) implements Comparable<RegionId> {
  static final int COLUMNS = 256;
  static final int ROWS = 128;

  private static final Pattern DIGITS = Pattern.compile("\\p{XDigit}{4}");
  private static final Pattern FILE_NAME =
      Pattern.compile("(?i)nv_(\\p{XDigit}{4})(?!\\p{XDigit})");

  /** Returns the region in a column and row, if the world has those. */
  static Optional<RegionId> at(int column, int row) {
    return column >= 0 && column < COLUMNS && row >= 0 && row < ROWS
        ? Optional.of(new RegionId(row * COLUMNS + column))
        : Optional.empty();
  }

  /** Returns the column or row that holds a coordinate of the world. */
  static int index(double coordinate) {
    return (int) Math.floor(coordinate / Region.SIZE);
  }

  /** Returns the regions that a part of the world touches, row by row. */
  static List<RegionId> within(Box box) {
    List<RegionId> ids = new ArrayList<>();
    int lastRow = Math.min(ROWS - 1, index(box.max().z()));
    int lastColumn = Math.min(COLUMNS - 1, index(box.max().x()));
    for (int row = Math.max(0, index(box.min().z())); row <= lastRow; row++) {
      for (int column = Math.max(0, index(box.min().x())); column <= lastColumn; column++) {
        at(column, row).ifPresent(ids::add);
      }
    }
    return ids;
  }

  /** Returns the id in a name such as nv_61a8.nvm. */
  static Optional<RegionId> inName(String fileName) {
    Matcher name = FILE_NAME.matcher(fileName);
    return name.lookingAt() ? Optional.of(parse(name.group(1))) : Optional.empty();
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static RegionId parse(String digits) {
    if (!DIGITS.matcher(digits).matches()) {
      throw new NavsmithException("expected a region as four hexadecimal digits, such as 61a8");
    }
    return new RegionId(HexFormat.fromHexDigits(digits));
  }

  int column() {
    return value % COLUMNS;
  }

  int row() {
    return value / COLUMNS;
  }

  /** Returns the world's x of the region's west border. */
  double west() {
    return (double) column() * Region.SIZE;
  }

  /** Returns the world's z of the region's south border. */
  double south() {
    return (double) row() * Region.SIZE;
  }

  Vec3 toWorld(double x, double y, double z) {
    return new Vec3(west() + x, y, south() + z);
  }

  /** Returns the region that lies beyond a side. Files may name another; see {@link Atlas}. */
  Optional<RegionId> beyond(Side side) {
    return at(column() + side.dx(), row() + side.dz());
  }

  String fileName() {
    return "nv_" + this + ".nvm";
  }

  @Override
  public int compareTo(RegionId other) {
    return Integer.compare(value, other.value);
  }

  @JsonValue
  @Override
  public String toString() {
    return HexFormat.of().toHexDigits((short) value);
  }
}
