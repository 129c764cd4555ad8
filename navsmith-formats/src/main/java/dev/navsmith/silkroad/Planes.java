package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.Arrays;

/** The level of water or ice in each block of 16 by 16 tiles, as rows from the south. */
record Planes(int[][] types, float[][] heights) {
  static final int WATER = 1;
  static final int ICE = 2;
  static final int PER_SIDE = 6;
  static final int COUNT = PER_SIDE * PER_SIDE;
  static final int BYTES = COUNT * (1 + Float.BYTES);
  static final int TILES_PER_BLOCK = Tiles.PER_SIDE / PER_SIDE;
  static final Planes NONE = new Planes(new int[PER_SIDE][PER_SIDE], new float[PER_SIDE][PER_SIDE]);

  /** The plane of one block. Its type is a set of the bits {@link #WATER} and {@link #ICE}. */
  record Level(int type, float height) {
    static final Level DRY = new Level(0, 0);

    boolean has(int kind) {
      return (type & kind) != 0;
    }
  }

  static int blockOf(int tile) {
    return Tiles.z(tile) / TILES_PER_BLOCK * PER_SIDE + Tiles.x(tile) / TILES_PER_BLOCK;
  }

  static Area areaOf(int block) {
    int x = block % PER_SIDE * TILES_PER_BLOCK;
    int z = block / PER_SIDE * TILES_PER_BLOCK;
    return new Area(x, z, x + TILES_PER_BLOCK, z + TILES_PER_BLOCK);
  }

  static Planes read(ByteReader in) {
    int[][] types = new int[PER_SIDE][PER_SIDE];
    for (int[] row : types) {
      Arrays.setAll(row, x -> in.u8());
    }
    return new Planes(types, Rows.readFloats(in, PER_SIDE));
  }

  void write(ByteWriter out) {
    Rows.require(Arrays.stream(types).mapToInt(row -> row.length), PER_SIDE, "plane types");
    Arrays.stream(types).flatMapToInt(Arrays::stream).forEach(out::u8);
    Rows.writeFloats(out, heights, PER_SIDE, "plane heights");
  }

  /** Returns a block's plane as it is stored. */
  Level stored(int block) {
    return new Level(
        types[block / PER_SIDE][block % PER_SIDE], heights[block / PER_SIDE][block % PER_SIDE]);
  }

  /** Returns a block's plane, or {@link Level#DRY} if it has no effect. */
  Level level(int block) {
    Level level = stored(block);
    return level.has(WATER | ICE) && Float.isFinite(level.height) ? level : Level.DRY;
  }

  Planes with(int block, Level level) {
    Planes copy =
        new Planes(
            Arrays.stream(types).map(int[]::clone).toArray(int[][]::new), Rows.copy(heights));
    copy.types[block / PER_SIDE][block % PER_SIDE] = level.type;
    copy.heights[block / PER_SIDE][block % PER_SIDE] = level.height;
    return copy;
  }
}
