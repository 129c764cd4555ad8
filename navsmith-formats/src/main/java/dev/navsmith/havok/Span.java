package dev.navsmith.havok;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import java.util.Optional;

/** An edge, or a stretch of one, by its ends in the game's coordinates. */
record Span(Vec3 a, Vec3 b) {
  /**
   * How far apart, seen from above, two linked edges may be. Havok joins edges that nearly meet.
   */
  private static final double WIDEST_GAP = 0.5;

  private static final double HIGHEST_STEP = 1.75;
  private static final double LEAST_OVERLAP = 1e-4;

  Span plus(Vec3 move) {
    return new Span(a.plus(move), b.plus(move));
  }

  Vec3 middle() {
    return a.towards(b, 0.5);
  }

  double planLength() {
    return planDistance(a, b);
  }

  /** Says whether a link between the two edges makes sense. */
  boolean meets(Span other) {
    return shared(other).isPresent() && other.shared(this).isPresent();
  }

  /** Returns the stretch of this edge beside which another runs, in this edge's direction. */
  Optional<Span> shared(Span other) {
    if (hasEndsOf(other)) {
      return Optional.of(this).filter(whole -> stepTo(other) <= HIGHEST_STEP);
    }
    boolean sameWay = along(other.a) <= along(other.b);
    Span stretch =
        new Span(beside(sameWay ? other.a : other.b), beside(sameWay ? other.b : other.a));
    boolean near =
        stretch.planLength() >= LEAST_OVERLAP
            && planDistance(stretch.a, other.beside(stretch.a)) <= WIDEST_GAP
            && planDistance(stretch.b, other.beside(stretch.b)) <= WIDEST_GAP
            && stretch.stepTo(other) <= HIGHEST_STEP;
    return near ? Optional.of(stretch) : Optional.empty();
  }

  /** Returns the larger difference in height between this stretch's ends and another edge. */
  double stepTo(Span other) {
    if (hasEndsOf(other)) {
      return Math.max(
          Math.abs(Math.min(a.y(), b.y()) - Math.min(other.a.y(), other.b.y())),
          Math.abs(Math.max(a.y(), b.y()) - Math.max(other.a.y(), other.b.y())));
    }
    return Math.max(Math.abs(a.y() - other.beside(a).y()), Math.abs(b.y() - other.beside(b).y()));
  }

  /** Says whether both lie on one line, seen from above. */
  boolean isInLineWith(Span other) {
    return hasOnLine(other.a) && hasOnLine(other.b);
  }

  /**
   * Returns the point of this edge that is nearest in plan, with no rounding for one that is on it.
   */
  Vec3 beside(Vec3 point) {
    double along = along(point);
    if (along == 0 || along == 1) {
      return along == 0 ? a : b;
    }
    Vec3 own = a.towards(b, along);
    return hasOnLine(point) ? new Vec3(point.x(), own.y(), point.z()) : own;
  }

  /** Says whether both have the same two ends, seen from above. */
  boolean hasEndsOf(Span other) {
    return planDistance(a, other.b) + planDistance(b, other.a) == 0
        || planDistance(a, other.a) + planDistance(b, other.b) == 0;
  }

  private boolean hasOnLine(Vec3 point) {
    return Plane.turn(a.x(), a.z(), b.x(), b.z(), point.x(), point.z()) == 0;
  }

  private double along(Vec3 point) {
    return Plane.along(a.x(), a.z(), b.x(), b.z(), point.x(), point.z());
  }

  static double planDistance(Vec3 p, Vec3 q) {
    return Plane.distance(p.x(), p.z(), q.x(), q.z());
  }
}
