package dev.navsmith.silkroad;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A directed stretch of a line in plan, in the world's coordinates. */
record Segment(double ax, double az, double bx, double bz) {
  /**
   * Points this near count as one. It is a thousand times the rounding error at the world's end.
   */
  static final double NEAR = 1e-7;

  /** Wider than {@link #NEAR}, so that what was too near to cut along is sure to be on the line. */
  static final double ON_LINE = 4 * NEAR;

  Segment reversed() {
    return new Segment(bx, bz, ax, az);
  }

  double length() {
    return Plane.distance(ax, az, bx, bz);
  }

  /** Returns how far a point is to the left of the line. */
  double left(double x, double z) {
    return Plane.cross(ax, az, bx, bz, x, z) / length();
  }

  /** Returns how far along the line a point is. */
  double along(double x, double z) {
    return ((x - ax) * (bx - ax) + (z - az) * (bz - az)) / length();
  }

  /** Says whether both ends are on another's line. */
  boolean liesOn(Segment line) {
    return Math.abs(line.left(ax, az)) <= ON_LINE && Math.abs(line.left(bx, bz)) <= ON_LINE;
  }

  boolean runsWith(Segment other) {
    return (bx - ax) * (other.bx - other.ax) + (bz - az) * (other.bz - other.az) > 0;
  }

  /** Returns the part of this that another on the same line covers. Its ends are ends of theirs. */
  Optional<Segment> overlap(Segment other) {
    Segment same = runsWith(other) ? other : other.reversed();
    double start = along(same.ax, same.az);
    double end = along(same.bx, same.bz);
    if (!(Math.min(end, length()) - Math.max(start, 0) > ON_LINE)) {
      return Optional.empty();
    }
    Segment first = start > 0 ? same : this;
    Segment last = end < length() ? same : this;
    return Optional.of(new Segment(first.ax, first.az, last.bx, last.bz));
  }

  /** Returns what is left of this where another does not lie on it. */
  List<Segment> minus(Segment other) {
    Segment shared = liesOn(other) ? overlap(other).orElse(null) : null;
    if (shared == null) {
      return List.of(this);
    }
    return Stream.of(
            new Segment(ax, az, shared.ax, shared.az), new Segment(shared.bx, shared.bz, bx, bz))
        .filter(rest -> rest.length() > ON_LINE)
        .toList();
  }

  Vec3 start() {
    return new Vec3(ax, 0, az);
  }

  Vec3 end() {
    return new Vec3(bx, 0, bz);
  }
}
