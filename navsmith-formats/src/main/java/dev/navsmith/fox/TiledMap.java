package dev.navsmith.fox;

import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A map of 64 by 64 tiles, and the slab that the game's grids have in it. */
enum TiledMap {
  AFGH("the Afghanistan map", 1280),
  SSAV("the Survive map", 768);

  static final Option OPTION =
      Option.of(
          "tiles",
          "MAP",
          "Fox: build the tiles of a map, afgh or ssav, into a folder.",
          Option.Stage.BUILD);

  static final int TILE_METRES = 128;
  static final double STRIP_METRES = 0.1;

  /** No segment of a tile crosses a multiple of it. */
  static final int SQUARE_METRES = 16;

  static final int WIDTH = 64;

  /** The least x and z of the map. */
  static final int CORNER = -WIDTH * TILE_METRES / 2;

  static final int SLAB_BOTTOM = -32;

  /** What file names call the first column and row. */
  private static final int FIRST_NAMED = 101;

  final String title;
  final int slabHeight;

  TiledMap(String title, int slabHeight) {
    this.title = title;
    this.slabHeight = slabHeight;
  }

  /** Returns the map that the options ask for. */
  static Optional<TiledMap> of(Options options) {
    return options.value(OPTION.name()).map(TiledMap::named);
  }

  private static TiledMap named(String name) {
    return Arrays.stream(values())
        .filter(map -> map.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException("For .nav2, --tiles takes afgh or ssav, not \"" + name + "\"."));
  }

  Box world() {
    double any = Double.POSITIVE_INFINITY;
    return new Box(new Vec3(CORNER, -any, CORNER), new Vec3(-CORNER, any, -CORNER));
  }

  FileName nameOf(int tile) {
    return new FileName(
        name().toLowerCase(Locale.ROOT)
            + "_"
            + (FIRST_NAMED + tile % WIDTH)
            + "_"
            + (FIRST_NAMED + tile / WIDTH)
            + "_nav");
  }

  /** Returns the tile beyond a border, or -1 at the edge of the map. */
  static int beyond(int tile, Rim rim) {
    int column = tile % WIDTH + rim.dx;
    int row = tile / WIDTH + rim.dz;
    return Math.min(column, row) < 0 || Math.max(column, row) >= WIDTH
        ? Words.NONE
        : row * WIDTH + column;
  }
}
