package dev.navsmith.silkroad;

import java.util.BitSet;
import java.util.Optional;

/**
 * The same side of some tiles in a row or column. Its places, {@code from} up to {@code to}, are
 * the numbers of those tiles along it.
 *
 * @param line the tile line that it lies on, from 0 to 96
 */
record Run(Side side, int line, int from, int to) {
  /** Returns a whole side of a region. */
  static Run border(Side side) {
    return new Run(side, side.isFar() ? Tiles.PER_SIDE : 0, 0, Tiles.PER_SIDE);
  }

  /** Returns a line as a run, if it is that side of some tiles of the region. */
  static Optional<Run> of(Rect line, Side side) {
    return Area.onTileLines(line)
        .filter(area -> side.runsAlongX() ? area.z0() == area.z1() : area.x0() == area.x1())
        .map(area -> area.side(side))
        .filter(run -> run.from < run.to && run.line != (side.isFar() ? 0 : Tiles.PER_SIDE));
  }

  /** Returns the tile whose side this is at a place. */
  int tile(int place) {
    int across = side.isFar() ? line - 1 : line;
    return side.runsAlongX() ? Tiles.index(place, across) : Tiles.index(across, place);
  }

  /** Returns a number for the tile side at a place, which no other in the region has. */
  int key(int place) {
    return side.code() * Tiles.COUNT + tile(place);
  }

  /** Adds the {@link #key} of each place to a set. */
  void mark(BitSet keys) {
    for (int place = from; place < to; place++) {
      keys.set(key(place));
    }
  }

  boolean isOnBorder() {
    return line == 0 || line == Tiles.PER_SIDE;
  }

  /** Returns the run as the tiles beyond have it. On the border, those are the neighbour's. */
  Run opposite() {
    return new Run(side.opposite(), isOnBorder() ? Tiles.PER_SIDE - line : line, from, to);
  }

  Run part(int start, int end) {
    return new Run(side, line, start, end);
  }

  boolean contains(Run other) {
    return side == other.side && line == other.line && from <= other.from && other.to <= to;
  }

  Rect rect() {
    return (side.runsAlongX() ? new Area(from, line, to, line) : new Area(line, from, line, to))
        .rect();
  }

  /** Returns the run in the world, directed so that its tiles are on the left. */
  Segment segment(RegionId region) {
    Rect rect = rect();
    Segment rising =
        new Segment(
            region.west() + rect.x0(), region.south() + rect.z0(),
            region.west() + rect.x1(), region.south() + rect.z1());
    return side == Side.SOUTH || side == Side.EAST ? rising : rising.reversed();
  }
}
