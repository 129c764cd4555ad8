package dev.navsmith.bake;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Numbers;
import java.util.List;

/** The cells on which a level is sampled, and the agent as the stages measure it. */
final class Grid {
  static final int TILE_BITS = 7;

  /** The side, in cells, of the squares that are sampled one at a time. */
  static final int TILE = 1 << TILE_BITS;

  /** The side of the squares that are meshed one at a time. Only their borders cut polygons. */
  static final int BLOCK = 4 * TILE;

  /** The steps to the four neighbours of a cell, counter-clockwise from the east. */
  static final int[] DX = {1, 0, -1, 0};

  static final int[] DY = {0, 1, 0, -1};

  /** Lets a step or a doorway of exactly the allowed size pass, whatever the rounding. */
  private static final double ROUNDING = 1e-3;

  /** Heights are floats, which must tell a sixteenth of the cell height apart. */
  private static final double MOST_CELLS_HIGH = 1 << 20;

  /** Cells are numbered by ints, with room for margins, however far the limit is raised. */
  private static final double MOST_CELLS_WIDE = 1 << 30;

  /** The most that walkable ground rises from one cell to the next. */
  final float rise;

  /** The greatest difference in height between neighbouring cells that are joined. */
  final float step;

  /** The least room over walkable ground. */
  final float clearance;

  /** The least room in which the agent stands. */
  final float standingRoom;

  /** How far the mesh may lie from the sampled ground. */
  final float tolerance;

  /** The agent's radius in cells. */
  final double radius;

  private final double cell;
  private final Vec3 origin;
  private final Window all;

  /** Lays a grid over a box in plan space, with a corner of a cell on its north-west corner. */
  Grid(Box bounds, BakeSettings settings, Job job) {
    cell = settings.cellSize;
    double width = Math.floor(bounds.size().x() / cell) + 1;
    double depth = Math.floor(bounds.size().y() / cell) + 1;
    origin = new Vec3(bounds.min().x(), bounds.max().y() - depth * cell, bounds.min().z());
    String level = Diagnosis.size(bounds);
    job.require(
        Limit.BAKE_GRID,
        Math.max(width, TILE) * Math.max(depth, TILE),
        level + " Check --scale and --cell-size: on cells of " + Numbers.text(cell, 9) + ", it");
    if (!(bounds.size().z() / settings.cellHeight <= MOST_CELLS_HIGH)
        || Math.max(width, depth) > MOST_CELLS_WIDE) {
      throw new NavsmithException(
          level
              + " That is too much for its cells. Look for a stray vertex, or raise --cell-size and --cell-height.");
    }
    all = new Window(0, 0, (int) width, (int) depth);
    clearance = (float) (settings.crouchHeight * (1 - ROUNDING));
    standingRoom = (float) (settings.agentHeight * (1 - ROUNDING));
    double slope = cell * Math.tan(Math.toRadians(settings.maxSlope));
    rise = (float) Math.min(slope * (1 + ROUNDING) + cell * ROUNDING, clearance / 2);
    step =
        (float)
            Math.min(Math.max(settings.maxClimb * (1 + ROUNDING), rise), Math.nextDown(clearance));
    tolerance = (float) settings.cellHeight;
    radius = settings.agentRadius / cell;
  }

  Window all() {
    return all;
  }

  List<Window> tiles() {
    return all.squares(TILE);
  }

  List<Window> blocks() {
    return all.squares(BLOCK);
  }

  int tilesAcross() {
    return (all.width() + TILE - 1) >> TILE_BITS;
  }

  int tileCount() {
    return tileAt(all.x1() - 1, all.y1() - 1) + 1;
  }

  /** Returns the position in {@link #tiles} of the tile that holds a cell. */
  int tileAt(int x, int y) {
    return (y >> TILE_BITS) * tilesAcross() + (x >> TILE_BITS);
  }

  /** Returns how far beyond a tile the level bears on it, in cells. */
  int margin() {
    return (int) Math.ceil(Math.max(radius, 1)) + 3;
  }

  /** Turns a point from plan space into grid space. */
  Vec3 toGrid(Vec3 plan) {
    return new Vec3(
        (plan.x() - origin.x()) / cell, (plan.y() - origin.y()) / cell, plan.z() - origin.z());
  }

  /** Turns a point from grid space into plan space. */
  Vec3 toPlan(double x, double y, double height) {
    return new Vec3(origin.x() + x * cell, origin.y() + y * cell, origin.z() + height);
  }

  static int floor(double value) {
    int whole = (int) value;
    return value < whole ? whole - 1 : whole;
  }
}
