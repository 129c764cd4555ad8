package dev.navsmith.silkroad;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.DoubleList;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * A convex polygon in plan, counter-clockwise.
 *
 * @param corners x and z of each corner, in the world's coordinates
 */
record Convex(double[] corners) {
  /**
   * Objects are placed to this fraction of a unit, less than half a millimetre. What was meant to
   * be in line or to touch then is so exactly, whatever the rounding of a float yaw.
   */
  private static final double STEPS_PER_UNIT = 256;

  static Convex of(RegionId region, Rect rect) {
    double x0 = region.west() + rect.x0();
    double z0 = region.south() + rect.z0();
    double x1 = region.west() + rect.x1();
    double z1 = region.south() + rect.z1();
    return new Convex(new double[] {x0, z0, x1, z0, x1, z1, x0, z1});
  }

  static double snap(double coordinate) {
    return Math.rint(coordinate * STEPS_PER_UNIT) / STEPS_PER_UNIT;
  }

  int size() {
    return corners.length / 2;
  }

  double x(int corner) {
    return corners[2 * corner];
  }

  double z(int corner) {
    return corners[2 * corner + 1];
  }

  Segment edge(int from) {
    int to = from + 1 == size() ? 0 : from + 1;
    return new Segment(x(from), z(from), x(to), z(to));
  }

  /** Returns the mean of the corners, at height 0. */
  Vec3 centre() {
    double x = 0;
    double z = 0;
    for (int i = 0; i < size(); i++) {
      x += x(i);
      z += z(i);
    }
    return new Vec3(x / size(), 0, z / size());
  }

  /** Returns the box around the corners, at height 0. */
  Box bounds() {
    Box box = Box.EMPTY;
    for (int i = 0; i < size(); i++) {
      box = box.including(new Vec3(x(i), 0, z(i)));
    }
    return box;
  }

  /** Says whether some of the polygon lies clearly to the left of a line. */
  boolean reachesLeftOf(Segment line) {
    for (int i = 0; i < size(); i++) {
      if (line.left(x(i), z(i)) > Segment.NEAR) {
        return true;
      }
    }
    return false;
  }

  /** Says whether two polygons share some area. */
  boolean overlaps(Convex other) {
    return reachesInto(other) && other.reachesInto(this);
  }

  private boolean reachesInto(Convex other) {
    return IntStream.range(0, other.size()).allMatch(edge -> reachesLeftOf(other.edge(edge)));
  }

  /** Says whether a point is inside or on the border. */
  boolean holds(double x, double z) {
    for (int edge = 0; edge < size(); edge++) {
      if (!(edge(edge).left(x, z) >= -Segment.NEAR)) {
        return false;
      }
    }
    return true;
  }

  /** Returns how much of a segment lies in the polygon when that is grown by a margin. */
  double lengthWithin(Segment segment, double margin) {
    double from = 0;
    double to = 1;
    for (int i = 0; i < size() && from < to; i++) {
      Segment edge = edge(i);
      double a = edge.left(segment.ax(), segment.az()) + margin;
      double b = edge.left(segment.bx(), segment.bz()) + margin;
      if (a < 0 && b < 0) {
        return 0;
      } else if (a < 0) {
        from = Math.max(from, a / (a - b));
      } else if (b < 0) {
        to = Math.min(to, a / (a - b));
      }
    }
    return Math.max(0, to - from) * segment.length();
  }

  /** Returns the part to the left of a line, if there is one. */
  Optional<Convex> leftOf(Segment line) {
    return where(line::left, 1);
  }

  /** Returns the part to the right, whose corners on the line are exactly those of the left. */
  Optional<Convex> rightOf(Segment line) {
    return where(line::left, -1);
  }

  /** Returns the part where a linear function of x and z has a sign, if there is one. */
  Optional<Convex> where(DoubleBinaryOperator linear, int sign) {
    double[] values = new double[size()];
    boolean in = false;
    boolean out = false;
    for (int i = 0; i < values.length; i++) {
      double value = sign * linear.applyAsDouble(x(i), z(i));
      values[i] = Math.abs(value) <= Segment.NEAR ? 0 : value;
      in |= values[i] > 0;
      out |= values[i] < 0;
    }
    return in ? Optional.of(out ? clipped(values) : this) : Optional.empty();
  }

  private Convex clipped(double[] values) {
    DoubleList kept = new DoubleList();
    for (int i = 0; i < values.length; i++) {
      int next = (i + 1) % values.length;
      if (values[i] >= 0) {
        kept.add(x(i));
        kept.add(z(i));
      }
      if (values[i] * values[next] < 0) {
        double fraction = values[i] / (values[i] - values[next]);
        kept.add(tidy(x(i) + fraction * (x(next) - x(i))));
        kept.add(tidy(z(i) + fraction * (z(next) - z(i))));
      }
    }
    return new Convex(kept.toArray());
  }

  /**
   * Undoes the rounding error of a coordinate that is that of an object's corner or a tile line.
   */
  private static double tidy(double coordinate) {
    return Math.abs(snap(coordinate) - coordinate) < Segment.NEAR / 100
        ? snap(coordinate)
        : coordinate;
  }
}
