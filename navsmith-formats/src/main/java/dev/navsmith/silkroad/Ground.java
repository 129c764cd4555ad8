package dev.navsmith.silkroad;

import dev.navsmith.geometry.Box;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Surface;
import dev.navsmith.mesh.Tags;
import dev.navsmith.shape.Rings;
import dev.navsmith.util.DoubleList;
import java.util.List;
import java.util.Optional;

/**
 * The surface that the server walks on, under one plane of water or ice. Each tile is two
 * triangles, whose diagonal alternates like a chessboard. Ice lifts the surface; water does not.
 */
record Ground(float[][] heights, RegionId region, Planes.Level level) implements Surface {
  /** Returns the ground under the plane that lies at a point of the world. */
  static Ground at(Site site, double x, double z) {
    int tile = Tiles.index(tile(x - site.id().west()), tile(z - site.id().south()));
    return new Ground(
        site.region().heights(),
        site.id(),
        site.region().planesOrNone().level(Planes.blockOf(tile)));
  }

  /** Returns the angle of a tile's steeper triangle, in degrees. */
  static double slope(float[][] heights, int tile) {
    int x = Tiles.x(tile);
    int z = Tiles.z(tile);
    double south = heights[z][x + 1] - heights[z][x];
    double north = heights[z + 1][x + 1] - heights[z + 1][x];
    double west = heights[z + 1][x] - heights[z][x];
    double east = heights[z + 1][x + 1] - heights[z][x + 1];
    double first = rises(x, z) ? east : west;
    double second = rises(x, z) ? west : east;
    double squared = Math.max(south * south + first * first, north * north + second * second);
    return Math.toDegrees(StrictMath.atan(Math.sqrt(squared) / Tiles.SIZE));
  }

  @Override
  public double height(NavMesh mesh, int polygon, double x, double y) {
    return height(x, y);
  }

  double height(double x, double z) {
    return Math.max(ice(), terrain(tile(x - region.west()), tile(z - region.south()), x, z));
  }

  /** Returns the tag of a polygon that has some ground at or below the plane. */
  List<String> tags(Convex shape) {
    if (level.equals(Planes.Level.DRY) || range(under(shape))[0] > level.height()) {
      return List.of();
    }
    return List.of(level.has(Planes.ICE) ? Tags.ICE : Tags.WATER);
  }

  /** Returns the lowest and the highest corner of some tiles, without ice. */
  double[] range(Area area) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int z = area.z0(); z <= area.z1(); z++) {
      for (int x = area.x0(); x <= area.x1(); x++) {
        low = Math.min(low, corner(x, z));
        high = Math.max(high, corner(x, z));
      }
    }
    return new double[] {low, high};
  }

  @Override
  public double[] triangles(NavMesh mesh, int polygon) {
    Convex shape = new Convex(Rings.of(mesh, polygon));
    Area area = under(shape);
    double[] range = range(area);
    DoubleList out = new DoubleList();
    if (range[1] > Math.max(range[0], ice())) {
      area.tiles().forEach(tile -> drape(shape, Tiles.x(tile), Tiles.z(tile), out));
    }
    if (out.size() == 0) { // Level ground, or a sliver that no tile has a part of.
      fan(shape, out);
    }
    return out.toArray();
  }

  @Override
  public boolean isSurelyBetween(NavMesh mesh, int polygon, double low, double high) {
    double[] range = range(under(new Convex(Rings.of(mesh, polygon))));
    return low <= Math.max(ice(), range[0]) && Math.max(ice(), range[1]) <= high;
  }

  /** Adds the part of a polygon that lies on one tile. */
  private void drape(Convex shape, int x, int z, DoubleList out) {
    Convex tile = Convex.of(region, new Area(x, z, x + 1, z + 1).rect());
    Optional<Convex> part = Optional.of(tile);
    for (int i = 0; i < shape.size() && part.isPresent(); i++) {
      part = part.get().leftOf(shape.edge(i));
    }
    int from = rises(x, z) ? 0 : 1;
    Segment diagonal = new Segment(tile.x(from), tile.z(from), tile.x(from + 2), tile.z(from + 2));
    part.flatMap(square -> square.leftOf(diagonal)).ifPresent(half -> freeze(half, x, z, out));
    part.flatMap(square -> square.rightOf(diagonal)).ifPresent(half -> freeze(half, x, z, out));
  }

  /** Adds a flat part of a tile, split where it meets the ice. */
  private void freeze(Convex flat, int tileX, int tileZ, DoubleList out) {
    Optional<Convex> frozen =
        level.has(Planes.ICE)
            ? flat.where((x, z) -> terrain(tileX, tileZ, x, z) - ice(), -1)
            : Optional.empty();
    fan(frozen.orElse(flat), out);
    if (frozen.isPresent()) {
      flat.where((x, z) -> terrain(tileX, tileZ, x, z) - ice(), 1)
          .ifPresent(shore -> fan(shore, out));
    }
  }

  private void fan(Convex flat, DoubleList out) {
    for (int last = 2; last < flat.size(); last++) {
      for (int corner : new int[] {0, last - 1, last}) {
        out.add(flat.x(corner), flat.z(corner), height(flat.x(corner), flat.z(corner)));
      }
    }
  }

  private double terrain(int tileX, int tileZ, double x, double z) {
    double u = (x - region.west()) / Tiles.SIZE - tileX;
    double v = (z - region.south()) / Tiles.SIZE - tileZ;
    double a = corner(tileX, tileZ);
    double b = corner(tileX + 1, tileZ);
    double c = corner(tileX, tileZ + 1);
    double d = corner(tileX + 1, tileZ + 1);
    if (rises(tileX, tileZ)) {
      return v >= u ? a + v * (c - a) + u * (d - c) : a + u * (b - a) + v * (d - b);
    }
    return u + v <= 1 ? a + u * (b - a) + v * (c - a) : d + (1 - u) * (c - d) + (1 - v) * (b - d);
  }

  /** Says whether a tile's diagonal runs from the south-west to the north-east. */
  private static boolean rises(int x, int z) {
    return (x + z) % 2 == 0;
  }

  /** A height that is no number, which check reports, counts as 0. */
  private double corner(int x, int z) {
    return Float.isFinite(heights[z][x]) ? heights[z][x] : 0;
  }

  private double ice() {
    return level.has(Planes.ICE) ? level.height() : Double.NEGATIVE_INFINITY;
  }

  private Area under(Convex shape) {
    Box box = shape.bounds();
    return new Area(
        tile(box.min().x() - region.west()),
        tile(box.min().z() - region.south()),
        tile(box.max().x() - region.west() - Segment.NEAR) + 1,
        tile(box.max().z() - region.south() - Segment.NEAR) + 1);
  }

  private static int tile(double local) {
    return Math.max(0, Math.min(Tiles.PER_SIDE - 1, (int) (local / Tiles.SIZE)));
  }
}
