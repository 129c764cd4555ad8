package dev.navsmith.shape;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A convex piece of a polygon or triangle, in plan space.
 *
 * @param sides for each point, what the side that starts there is a part of: the number of an edge
 *     of the whole, or {@link #CUT}
 */
record Shard(List<Vec3> points, List<Integer> sides) {
  static final int CUT = -1;

  static Shard of(List<Vec3> points) {
    return new Shard(points, IntStream.range(0, points.size()).boxed().toList());
  }

  /** Cuts along those of the sorted lines of constant x, or else y, that run through the inside. */
  List<Shard> cut(double[] lines, boolean byX) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Vec3 point : points) {
      low = Math.min(low, along(point, byX));
      high = Math.max(high, along(point, byX));
    }
    List<Shard> shards = new ArrayList<>();
    Shard rest = this;
    int found = Arrays.binarySearch(lines, low + 0.0);
    for (int i = Math.abs(found + 1); i < lines.length && lines[i] < high; i++) {
      shards.add(rest.side(lines[i], byX, -1));
      rest = rest.side(lines[i], byX, 1);
    }
    shards.add(rest);
    return shards;
  }

  /** Returns the part above a line for the sign 1, and that below it for -1. */
  private Shard side(double line, boolean byX, int sign) {
    Shard part = new Shard(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < points.size(); i++) {
      Vec3 a = points.get(i);
      Vec3 b = points.get((i + 1) % points.size());
      double here = sign * (along(a, byX) - line);
      double next = sign * (along(b, byX) - line);
      if (here >= 0) {
        part.points.add(a);
        part.sides.add(here == 0 && next < 0 ? CUT : sides.get(i));
      }
      if ((here > 0 && next < 0) || (here < 0 && next > 0)) {
        part.points.add(
            along(a, byX) < line ? crossing(a, b, line, byX) : crossing(b, a, line, byX));
        part.sides.add(here > 0 ? CUT : sides.get(i));
      }
    }
    return part;
  }

  /**
   * Goes from the low end to the high one, so that both faces of an edge get the very same point.
   */
  private static Vec3 crossing(Vec3 low, Vec3 high, double line, boolean byX) {
    Vec3 point = low.towards(high, (line - along(low, byX)) / (along(high, byX) - along(low, byX)));
    return byX ? new Vec3(line, point.y(), point.z()) : new Vec3(point.x(), line, point.z());
  }

  private static double along(Vec3 point, boolean byX) {
    return byX ? point.x() : point.y();
  }

  Edge edge(int polygon, int side) {
    return new Edge(polygon, side, points.get(side), points.get((side + 1) % points.size()));
  }

  Box box() {
    return points.stream()
        .reduce(Box.EMPTY, Box::including, (a, b) -> a.including(b.min()).including(b.max()));
  }
}
