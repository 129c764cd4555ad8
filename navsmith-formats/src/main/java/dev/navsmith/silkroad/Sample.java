package dev.navsmith.silkroad;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A mesh as the grid of one region sees it. Tiles are sampled one further on each side, so that two
 * regions come to the same heights on their border.
 */
final class Sample {
  static final int NONE = -1;

  private static final int WIDTH = Tiles.PER_SIDE + 2;
  private static final int CORNERS = Region.CORNERS_PER_SIDE;

  /** Ground that is further above or below a tile than this is another storey. */
  private static final double STOREY = 10;

  /** How far ground at a tile's corner may be from the tile's own, and still be the same storey. */
  private static final double CORNER_REACH = 30;

  private final NavMesh mesh;
  private final Islands islands;
  private final RegionId id;
  private final int[] polygons = new int[WIDTH * WIDTH];
  private final float[] levels = new float[WIDTH * WIDTH];
  private final BitSet stacked = new BitSet();
  private final BitSet grounded = new BitSet();
  private final float[][] heights = new float[CORNERS][CORNERS];

  @FunctionalInterface
  private interface Visitor {
    void at(int x, int z, int polygon, double height);
  }

  private Sample(NavMesh mesh, Islands islands, RegionId id) {
    this.mesh = mesh;
    this.islands = islands;
    this.id = id;
    Arrays.fill(polygons, NONE);
  }

  /** Samples a region, if the mesh lies over the middle of any of its tiles. */
  static Optional<Sample> of(NavMesh mesh, Islands islands, RegionId id) {
    IntStream.Builder found = IntStream.builder();
    double margin = Tiles.SIZE;
    mesh.index()
        .forEachIn(
            id.west() - margin,
            id.south() - margin,
            id.west() + Region.SIZE + margin,
            id.south() + Region.SIZE + margin,
            found);
    int[] near = found.build().sorted().toArray();
    if (near.length == 0) {
      return Optional.empty();
    }
    Sample sample = new Sample(mesh, islands, id);
    sample.scan(near, -0.5, WIDTH, sample::offerTile);
    if (IntStream.range(0, Tiles.COUNT).allMatch(tile -> sample.polygon(tile) == NONE)) {
      return Optional.empty();
    }
    sample.findHeights(near);
    return Optional.of(sample);
  }

  RegionId id() {
    return id;
  }

  /** Returns the polygon over the middle of a tile, or {@link #NONE}. */
  int polygon(int tile) {
    return polygon(Tiles.x(tile), Tiles.z(tile));
  }

  /** Returns likewise that of a tile from -1 to 96. */
  int polygon(int x, int z) {
    return polygons[slot(x, z)];
  }

  /** Returns the point of the mesh over the middle of a tile. */
  Vec3 middle(int tile) {
    int x = Tiles.x(tile);
    int z = Tiles.z(tile);
    return id.toWorld((x + 0.5) * Tiles.SIZE, levels[slot(x, z)], (z + 0.5) * Tiles.SIZE);
  }

  /** Says whether the mesh has a second storey over or under a tile. */
  boolean isStacked(int tile) {
    return stacked.get(slot(Tiles.x(tile), Tiles.z(tile)));
  }

  /** Returns the heights, which the caller may change. */
  float[][] heights() {
    return heights;
  }

  /** Says whether a corner belongs to a tile with ground. */
  boolean isGrounded(int x, int z) {
    return grounded.get(z * CORNERS + x);
  }

  private static int slot(int x, int z) {
    return (z + 1) * WIDTH + x + 1;
  }

  /** Visits the points of a square lattice, a tile apart, that each polygon holds. */
  private void scan(int[] near, double offset, int size, Visitor visitor) {
    double west = id.west() + offset * Tiles.SIZE;
    double south = id.south() + offset * Tiles.SIZE;
    for (int polygon : near) {
      Box box = mesh.frame().fromPlan(Polygons.cornerBox(mesh, polygon));
      int firstX = Math.max(0, (int) Math.ceil((box.min().x() - west) / Tiles.SIZE));
      int firstZ = Math.max(0, (int) Math.ceil((box.min().z() - south) / Tiles.SIZE));
      for (int z = firstZ; z < size && south + z * Tiles.SIZE <= box.max().z(); z++) {
        for (int x = firstX; x < size && west + x * Tiles.SIZE <= box.max().x(); x++) {
          double worldX = west + x * Tiles.SIZE;
          double worldZ = south + z * Tiles.SIZE;
          if (mesh.index().holds(polygon, worldX, worldZ)) {
            visitor.at(x, z, polygon, mesh.heightAt(polygon, worldX, worldZ));
          }
        }
      }
    }
  }

  /** Of several storeys, a tile takes that of the largest island, and of those the lowest. */
  private void offerTile(int x, int z, int polygon, double height) {
    int slot = z * WIDTH + x;
    if (polygons[slot] != NONE) {
      if (Math.abs(height - levels[slot]) > STOREY) {
        stacked.set(slot);
      }
      int larger = Double.compare(islandArea(polygon), islandArea(polygons[slot]));
      if (larger < 0 || (larger == 0 && (float) height >= levels[slot])) {
        return;
      }
    }
    polygons[slot] = polygon;
    levels[slot] = (float) height;
  }

  private double islandArea(int polygon) {
    return islands.planArea(islands.islandOf(polygon));
  }

  /** A corner takes the ground on it that best continues its tiles, or else that nearest to it. */
  private void findHeights(int[] near) {
    double[] misfits = new double[CORNERS * CORNERS];
    Arrays.fill(misfits, Double.POSITIVE_INFINITY);
    scan(
        near,
        0,
        CORNERS,
        (x, z, polygon, height) -> {
          double misfit = misfit(x, z, polygon, height);
          if (misfit < misfits[z * CORNERS + x]) {
            misfits[z * CORNERS + x] = misfit;
            heights[z][x] = (float) height;
            grounded.set(z * CORNERS + x);
          }
        });
    for (int corner = grounded.nextClearBit(0);
        corner < misfits.length;
        corner = grounded.nextClearBit(corner + 1)) {
      int x = corner % CORNERS;
      int z = corner / CORNERS;
      Vec3 point = id.toWorld((double) x * Tiles.SIZE, 0, (double) z * Tiles.SIZE);
      OptionalDouble beside =
          Arrays.stream(slotsAround(x, z))
              .filter(slot -> polygons[slot] != NONE)
              .mapToDouble(
                  slot -> mesh.index().closest(polygons[slot], point.x(), point.z()).point().y())
              .average();
      heights[z][x] = (float) beside.orElse(mesh.bounds().min().y());
      grounded.set(corner, beside.isPresent());
    }
  }

  /**
   * Returns how far a height is from the tiles around a corner; infinity if it is none of theirs.
   */
  private double misfit(int x, int z, int polygon, double height) {
    double sum = 0;
    boolean continues = false;
    for (int slot : slotsAround(x, z)) {
      int own = polygons[slot];
      if (own != NONE) {
        double step = Math.abs(height - levels[slot]);
        sum += step;
        continues |=
            step <= CORNER_REACH || own == polygon || mesh.portals().between(own, polygon) >= 0;
      }
    }
    return continues ? sum : Double.POSITIVE_INFINITY;
  }

  private static int[] slotsAround(int x, int z) {
    return new int[] {slot(x - 1, z - 1), slot(x, z - 1), slot(x - 1, z), slot(x, z)};
  }
}
