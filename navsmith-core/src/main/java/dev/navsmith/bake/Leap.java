package dev.navsmith.bake;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;

/**
 * A way off the rim of the mesh onto ground that is not higher, in grid space.
 *
 * @param from the polygon that is left
 * @param to the polygon that is landed on
 * @param start the point on the rim
 * @param end the point of landing
 * @param across whether it is too far to step off, and needs a jump
 */
record Leap(int from, int to, Vec3 start, Vec3 end, boolean across) {
  double fall() {
    return start.z() - end.z();
  }

  /** Returns the length in plan, in cells. */
  double length() {
    return Plane.distance(start, end);
  }

  /**
   * Says whether the agent's body is free all the way out and down, and there is a ledge or gap to
   * get over at all.
   */
  boolean isPossible(Spans spans, Grid grid) {
    double top = Math.max(start.z(), end.z());
    int steps = (int) Math.ceil(2 * length());
    double halfWidth = Math.max(0, grid.radius - 1);
    int lanes = (int) Math.ceil(halfWidth);
    Vec3 lane =
        new Vec3(start.y() - end.y(), end.x() - start.x(), 0)
            .times(halfWidth / Math.max(1, lanes) / length());
    boolean falls = false;
    for (int i = 0; i <= steps; i++) {
      Vec3 middle = start.towards(end, (double) i / steps);
      for (int side = -lanes; side <= lanes; side++) {
        if (!isFree(
            spans, middle.plus(lane.times(side)), top + grid.step, top + grid.standingRoom)) {
          return false;
        }
      }
      falls |= isFree(spans, middle, (across ? end.z() : top) - grid.step, top + grid.step);
    }
    return falls && isFree(spans, end, end.z() + grid.step, top + grid.standingRoom);
  }

  private static boolean isFree(Spans spans, Vec3 place, double from, double to) {
    return spans.isFree(Grid.floor(place.x()), Grid.floor(place.y()), from, to);
  }
}
