package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import java.nio.ByteBuffer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The tile map. A tile is known by its index, which counts row by row from the south-west.
 *
 * @param cells the cell that each tile lies in
 * @param flags bit 0 is "blocked"; the others are the map editor's
 * @param textures entries of tile2d.ifo; absent in the two old layouts
 */
record Tiles(Grid cells, Grid flags, @Nullable Grid textures) {
  static final int SIZE = 20;
  static final int PER_SIDE = 96;
  static final int COUNT = PER_SIDE * PER_SIDE;
  static final int BYTES = 8;
  static final int OLD_BYTES = 4;

  private static final int BLOCKED = 1;

  static int index(int x, int z) {
    return z * PER_SIDE + x;
  }

  static int x(int tile) {
    return tile % PER_SIDE;
  }

  static int z(int tile) {
    return tile / PER_SIDE;
  }

  static String name(int tile) {
    return "tile " + x(tile) + "," + z(tile);
  }

  static Tiles read(ByteReader in) {
    ByteBuffer all = in.view(COUNT * BYTES);
    return new Tiles(
        Grid.of(tile -> all.getInt(tile * BYTES)),
        Grid.of(tile -> all.getChar(tile * BYTES + 4)),
        Grid.of(tile -> all.getChar(tile * BYTES + 6)));
  }

  static Tiles readOld(ByteReader in) {
    ByteBuffer all = in.view(COUNT * OLD_BYTES);
    return new Tiles(
        Grid.of(tile -> all.getChar(tile * OLD_BYTES)),
        Grid.of(tile -> all.getChar(tile * OLD_BYTES + 2)),
        null);
  }

  void write(ByteWriter out) {
    ByteBuffer all = out.view(COUNT * (textures == null ? OLD_BYTES : BYTES));
    for (int tile = 0; tile < COUNT; tile++) {
      if (textures == null) {
        all.putChar(u16(cells, tile)).putChar(u16(flags, tile));
      } else {
        all.putInt(cells.get(tile)).putChar(u16(flags, tile)).putChar(u16(textures, tile));
      }
    }
  }

  private static char u16(Grid grid, int tile) {
    int value = grid.get(tile);
    if (value != (char) value) {
      throw new NavsmithException(
          name(tile), "the value " + value + " does not fit its field, which holds 0 to 65535.");
    }
    return (char) value;
  }

  boolean isBlocked(int tile) {
    return (flags.get(tile) & BLOCKED) != 0;
  }

  /** Returns the map with other cells and blocked bits. All other bits stay. */
  Tiles with(Grid otherCells, IntPredicate blocked) {
    return new Tiles(
        otherCells,
        Grid.of(tile -> (flags.get(tile) & ~BLOCKED) | (blocked.test(tile) ? BLOCKED : 0)),
        textures);
  }
}
