package dev.navsmith.bake;

import dev.navsmith.util.IntList;
import java.util.function.IntPredicate;

/**
 * Finds the footings that lie within the agent's radius of something. The way to it spreads from
 * step to step, so it never passes through a floor, and is measured as the crow flies.
 */
final class Erosion {
  /**
   * Distances are between the middles of cells, and so a cell longer than the gap between them.
   * What blocks a cell seldom fills it, so a little less is asked.
   */
  private static final double BETWEEN_MIDDLES = 0.8;

  private final Footing footing;
  private final double reachSquared;
  private final boolean[] near;
  private final byte[] awayX;
  private final byte[] awayY;
  private final IntList queue = new IntList();

  private Erosion(Footing footing, double radius) {
    this.footing = footing;
    reachSquared = (radius + BETWEEN_MIDDLES) * (radius + BETWEEN_MIDDLES);
    near = new boolean[footing.end()];
    awayX = new byte[near.length];
    awayY = new byte[near.length];
  }

  /** Returns the spans that are too near a wall or a ledge. */
  static IntPredicate nearEdges(Footing footing, Grid grid) {
    Erosion erosion = new Erosion(footing, grid.radius);
    for (int span = 1; span < footing.end(); span++) {
      for (int direction = 0; direction < 4 && footing.isFirm(span); direction++) {
        if (!footing.isFirm(footing.neighbour(span, direction))) {
          erosion.reach(span, -Grid.DX[direction], -Grid.DY[direction]);
        }
      }
    }
    return erosion.spread();
  }

  /** Returns the spans on which a standing agent would touch a low ceiling. */
  static IntPredicate nearLowRoom(Footing footing, Grid grid) {
    Erosion erosion = new Erosion(footing, Math.max(1, grid.radius));
    for (int span = 1; span < footing.end() && grid.standingRoom > grid.clearance; span++) {
      if (footing.isFirm(span) && footing.isLow(span)) {
        erosion.reach(span, 0, 0);
      }
    }
    return erosion.spread();
  }

  private IntPredicate spread() {
    for (int at = 0; at < queue.size(); at++) {
      int span = queue.get(at);
      for (int direction = 0; direction < 4; direction++) {
        int next = footing.neighbour(span, direction);
        if (footing.isFirm(next)) {
          reach(next, awayX[span] + Grid.DX[direction], awayY[span] + Grid.DY[direction]);
        }
      }
    }
    return span -> near[span];
  }

  private void reach(int span, int x, int y) {
    int squared = x * x + y * y;
    if (near[span]
        ? squared < awayX[span] * awayX[span] + awayY[span] * awayY[span]
        : squared < reachSquared) {
      near[span] = true;
      awayX[span] = (byte) x;
      awayY[span] = (byte) y;
      queue.add(span);
    }
  }
}
