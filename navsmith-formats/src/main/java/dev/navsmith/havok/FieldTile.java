package dev.navsmith.havok;

import dev.navsmith.geometry.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A square of the open world's grid. */
record FieldTile(int x, int z) {
  static final int SIZE = 250;
  static final int COLUMNS = 40;
  static final int ROWS = 32;
  static final Vec3 FIRST_ORIGIN = new Vec3(-5000, 0, -4000);

  private static final Pattern FILE_NAME = Pattern.compile("(\\d{1,2})-(\\d{1,2})(\\..*)?");

  /** Returns the tile that holds a point, or the nearest one. */
  static FieldTile under(Vec3 point) {
    Vec3 offset = point.minus(FIRST_ORIGIN);
    return new FieldTile(
        Math.max(0, Math.min(COLUMNS - 1, (int) (offset.x() / SIZE))),
        Math.max(0, Math.min(ROWS - 1, (int) (offset.z() / SIZE))));
  }

  static Optional<FieldTile> withOrigin(Vec3 origin) {
    return Optional.of(under(origin)).filter(tile -> tile.origin().distanceTo(origin) == 0);
  }

  /** Returns the tile that a name such as {@code 12-7.shknm2} means. */
  static Optional<FieldTile> named(String fileName) {
    return Optional.of(FILE_NAME.matcher(fileName))
        .filter(Matcher::matches)
        .map(
            name -> new FieldTile(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))))
        .filter(FieldTile::exists);
  }

  static FieldTile withUid(int uid) {
    return new FieldTile(uid % COLUMNS, uid / COLUMNS);
  }

  /** Returns what to call the tile that a streaming set names. */
  static String nameOf(int uid) {
    FieldTile tile = withUid(uid);
    return tile.exists() ? tile.toString() : "uid " + Integer.toUnsignedString(uid);
  }

  int uid() {
    return z * COLUMNS + x;
  }

  Vec3 origin() {
    return FIRST_ORIGIN.plus(new Vec3(x, 0, z).times(SIZE));
  }

  /** Returns the tiles around this one, those across a corner too, by uid. */
  List<FieldTile> neighbours() {
    return IntStream.range(0, 9)
        .mapToObj(i -> new FieldTile(x + i % 3 - 1, z + i / 3 - 1))
        .filter(other -> other.exists() && !other.equals(this))
        .toList();
  }

  private boolean exists() {
    return x >= 0 && x < COLUMNS && z >= 0 && z < ROWS;
  }

  @Override
  public String toString() {
    return x + "-" + z;
  }
}
