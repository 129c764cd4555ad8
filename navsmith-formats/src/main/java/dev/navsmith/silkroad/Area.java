package dev.navsmith.silkroad;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A rectangle of whole tiles in a region. The upper bounds are not included. */
record Area(int x0, int z0, int x1, int z1) {
  /** Returns the tiles of a rectangle that has some, lies on tile lines and is in the region. */
  static Optional<Area> of(Rect rect) {
    return onTileLines(rect).filter(area -> area.x0 < area.x1 && area.z0 < area.z1);
  }

  /** Returns a rectangle or a line in tiles, if its coordinates are tile lines of the region. */
  static Optional<Area> onTileLines(Rect rect) {
    Area area = new Area(line(rect.x0()), line(rect.z0()), line(rect.x1()), line(rect.z1()));
    return (area.x0 | area.z0 | area.x1 | area.z1) < 0 ? Optional.empty() : Optional.of(area);
  }

  private static int line(float coordinate) {
    int line = (int) (coordinate / Tiles.SIZE);
    return line <= Tiles.PER_SIDE && (float) line * Tiles.SIZE == coordinate ? line : -1;
  }

  Rect rect() {
    float size = Tiles.SIZE;
    return new Rect(x0 * size, z0 * size, x1 * size, z1 * size);
  }

  int tileCount() {
    return (x1 - x0) * (z1 - z0);
  }

  IntStream tiles() {
    int width = x1 - x0;
    return IntStream.range(0, tileCount()).map(i -> Tiles.index(x0 + i % width, z0 + i / width));
  }

  /** Sets this area's tiles in a table of all tiles. */
  void fill(int[] table, int value) {
    for (int z = z0; z < z1; z++) {
      Arrays.fill(table, Tiles.index(x0, z), Tiles.index(x1, z), value);
    }
  }

  Run side(Side side) {
    return side.runsAlongX()
        ? new Run(side, side.isFar() ? z1 : z0, x0, x1)
        : new Run(side, side.isFar() ? x1 : x0, z0, z1);
  }
}
