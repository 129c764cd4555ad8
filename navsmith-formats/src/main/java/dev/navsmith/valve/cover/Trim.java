package dev.navsmith.valve.cover;

import static dev.navsmith.valve.cover.Cells.EAST;
import static dev.navsmith.valve.cover.Cells.NORTH;
import static dev.navsmith.valve.cover.Cells.SOUTH;
import static dev.navsmith.valve.cover.Cells.WEST;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Moves the sides of a block off the grid, in or out, to where the ground really ends. */
final class Trim {
  /** The engine warns of areas that have no width. */
  private static final double LEAST_WIDTH = 1;

  /** How far off the ground a side may be and still count as on it. */
  private static final double SLACK = 0.5;

  private final Cells cells;
  private final Ground ground;

  /** The scraps that a rectangle has taken in. */
  private final BitSet taken = new BitSet();

  Trim(Cells cells, Ground ground) {
    this.cells = cells;
    this.ground = ground;
  }

  Cover.Rectangle rectangle(Block block, List<String> tags, boolean narrow) {
    double[] inner = new double[4];
    Arrays.setAll(inner, side -> furthestReach(block, side));
    for (int low : new int[] {WEST, NORTH}) {
      inner[low] =
          Math.min(inner[low], cells.line(block.onSide(low + 2, 0), low + 2) - LEAST_WIDTH);
      inner[low + 2] = Math.max(inner[low + 2], inner[low] + LEAST_WIDTH);
    }
    double[] sides = new double[4];
    Arrays.setAll(sides, side -> overScraps(block, side, inner));
    return new Cover.Rectangle(
        corner(block, sides, WEST, NORTH),
        corner(block, sides, EAST, NORTH),
        corner(block, sides, EAST, SOUTH),
        corner(block, sides, WEST, SOUTH),
        tags,
        narrow);
  }

  private double furthestReach(Block block, int side) {
    return outward(side)
        * IntStream.range(0, block.length(side))
            .mapToDouble(along -> outward(side) * cells.reach(block.onSide(side, along), side))
            .max()
            .orElseThrow();
  }

  /**
   * Returns where a side gets to if a strip of scraps runs along all of it, as at a straight wall.
   */
  private double overScraps(Block block, int side, double[] inner) {
    int[] scraps =
        IntStream.range(0, block.length(side))
            .map(
                along ->
                    cells.neighbour(
                        block.onSide(side, along),
                        side,
                        cell -> !ground.isKept(cell) && !taken.get(cell)))
            .toArray();
    if (Arrays.stream(scraps).anyMatch(scrap -> scrap < 0)) {
      return inner[side];
    }
    double outer =
        outward(side)
            * Arrays.stream(scraps)
                .mapToDouble(scrap -> outward(side) * cells.reach(scrap, side))
                .min()
                .orElseThrow();
    int low = side % 2 == 0 ? NORTH : WEST;
    for (int scrap : scraps) {
      if (!isGround(scrap, side, outer, Math.max(inner[low], cells.line(scrap, low)))
          || !isGround(scrap, side, outer, Math.min(inner[low + 2], cells.line(scrap, low + 2)))) {
        return inner[side];
      }
    }
    Arrays.stream(scraps).forEach(taken::set);
    return outer;
  }

  private boolean isGround(int cell, int side, double across, double along) {
    double x = side % 2 == 0 ? across : along;
    double y = side % 2 == 0 ? along : across;
    Vec3 nearest = cells.nearest(cell, x, y);
    return Plane.distance(nearest.x(), nearest.y(), x, y) <= SLACK;
  }

  private Vec3 corner(Block block, double[] sides, int sideX, int sideY) {
    return new Vec3(
        sides[sideX],
        sides[sideY],
        cells.height(block.corner(sideX, sideY), sides[sideX], sides[sideY]));
  }

  private static int outward(int side) {
    return side < EAST ? -1 : 1;
  }
}
