package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where the engine puts hiding spots: in the corners of areas that are walled on both sides.
 */
final class HidingRule {
  /** An end of a side is walled if the neighbours there stop this far short of it. */
  private static final float LEAST_WALL = 20;

  private static final float INSET = 12.5f;
  private static final double LEAST_SPACING = 30;

  /** The two sides that meet in each corner, in the order of {@link Quad#corners}. */
  private static final List<List<Side>> CORNERS =
      List.of(
          List.of(Side.WEST, Side.NORTH),
          List.of(Side.EAST, Side.NORTH),
          List.of(Side.EAST, Side.SOUTH),
          List.of(Side.WEST, Side.SOUTH));

  private HidingRule() {}

  static List<Vec3f> positions(Area area, AreaGraph graph) {
    if (area.flags().contains(FlagNames.JUMP) || area.flags().contains(FlagNames.DONT_HIDE)) {
      return List.of();
    }
    Quad shape = area.shape();
    List<Vec3f> spots = new ArrayList<>();
    for (int corner = 0; corner < CORNERS.size(); corner++) {
      Side inX = CORNERS.get(corner).get(0);
      Side inY = CORNERS.get(corner).get(1);
      if (isWalled(area, inX, inY, graph) && isWalled(area, inY, inX, graph)) {
        Vec3 spot =
            shape.corners().get(corner).plus(new Vec3(inward(shape, inX), inward(shape, inY), 0));
        if (spots.stream()
            .noneMatch(earlier -> earlier.toVec3().distanceTo(spot) < LEAST_SPACING)) {
          spots.add(Vec3f.of(spot));
        }
      }
    }
    return spots;
  }

  /** Says whether the end of a side at which it meets another is walled. */
  private static boolean isWalled(Area area, Side side, Side meeting, AreaGraph graph) {
    return Arrays.stream(area.connections().on(side))
        .mapToObj(id -> graph.area(graph.find(id)))
        .filter(
            other ->
                other.connections().has(side.opposite(), area.id())
                    && !other.flags().contains(FlagNames.JUMP))
        .allMatch(
            other ->
                sign(meeting) * (other.shape().edge(meeting) - area.shape().edge(meeting))
                    >= LEAST_WALL);
  }

  private static double inward(Quad shape, Side side) {
    double size = Math.abs(shape.edge(side) - shape.edge(side.opposite()));
    return sign(side) * (size < INSET ? size / 2 : INSET);
  }

  /** Returns the sign of the direction from a side into its area. */
  private static int sign(Side side) {
    return side == Side.WEST || side == Side.NORTH ? 1 : -1;
  }
}
