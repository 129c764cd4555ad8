package dev.navsmith.silkroad;

import dev.navsmith.io.Numerals;
import dev.navsmith.job.UsageException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --set} asks for, in a build or an edit.
 *
 * @param maxSlope tiles that are steeper, in degrees, are blocked
 * @param texture an entry of tile2d.ifo
 * @param planes by {@link Planes#WATER} and {@link Planes#ICE}: a height, or nothing to remove it
 */
record Settings(
    OptionalDouble maxSlope, OptionalInt texture, SortedMap<Integer, OptionalDouble> planes) {
  static final List<String> KEYS = List.of("ice", "max-slope", "texture", "water");

  private static final int LAST_TEXTURE = 0xFFFF;

  static Settings of(Map<String, String> given) {
    OptionalDouble maxSlope =
        number(given, "max-slope", "degrees from 0 to 90", n -> n >= 0 && n <= 90);
    OptionalDouble texture =
        number(
            given,
            "texture",
            "a whole number from 0 to " + LAST_TEXTURE,
            n -> n >= 0 && n <= LAST_TEXTURE && n == Math.rint(n));
    SortedMap<Integer, OptionalDouble> planes = new TreeMap<>();
    for (String key : List.of("water", "ice")) {
      if (given.containsKey(key)) {
        planes.put(
            key.equals("ice") ? Planes.ICE : Planes.WATER,
            given.get(key).equalsIgnoreCase("none")
                ? OptionalDouble.empty()
                : number(given, key, "a height, or none", n -> Float.isFinite((float) n)));
      }
    }
    if (planes.values().stream().flatMapToDouble(OptionalDouble::stream).distinct().count() > 1) {
      throw new UsageException(
          "A block has one height for its water and its ice, so the two cannot differ.");
    }
    return new Settings(maxSlope, texture.stream().mapToInt(n -> (int) n).findFirst(), planes);
  }

  private static OptionalDouble number(
      Map<String, String> given, String key, String expected, DoublePredicate allowed) {
    String text = given.get(key);
    if (text == null) {
      return OptionalDouble.empty();
    }
    double number = Numerals.decimal(text.strip());
    if (!allowed.test(number)) {
      throw new UsageException("--set " + key + " takes " + expected + ", not \"" + text + "\".");
    }
    return OptionalDouble.of(number);
  }

  /** Sets the texture of some tiles, and the planes of the blocks that they lie in. */
  Region paint(Site site, BitSet chosen) {
    Region region = site.region();
    if (texture.isPresent()) {
      Tiles tiles = region.tiles();
      Grid old = require(tiles.textures(), site, "textures");
      Grid painted = Grid.of(tile -> chosen.get(tile) ? texture.getAsInt() : old.get(tile));
      region = region.withTiles(new Tiles(tiles.cells(), tiles.flags(), painted));
    }
    if (!planes.isEmpty()) {
      Planes flooded = require(region.planes(), site, "water or ice");
      for (int block : chosen.stream().map(Planes::blockOf).distinct().toArray()) {
        flooded = flooded.with(block, change(flooded.stored(block)));
      }
      region = region.withPlanes(flooded);
    }
    return region;
  }

  private Planes.Level change(Planes.Level old) {
    int type = old.type();
    float height = old.height();
    for (Map.Entry<Integer, OptionalDouble> plane : planes.entrySet()) {
      type = plane.getValue().isPresent() ? type | plane.getKey() : type & ~plane.getKey();
      height = (float) plane.getValue().orElse(height);
    }
    return new Planes.Level(type, height);
  }

  private static <T> T require(@Nullable T table, Site site, String what) {
    if (table == null) {
      throw new UsageException(
          site.label()
              + " has the old layout "
              + site.region().layout()
              + ", which holds no "
              + what
              + ".");
    }
    return table;
  }
}
