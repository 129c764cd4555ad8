package dev.navsmith.fox;

import dev.navsmith.format.MeshFile;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Numbers;

/**
 * The positions that a file can hold: {@code origin + point / divisors}.
 *
 * @param weightDivisor the units of weight in a metre
 */
record Lattice(Vec3f origin, Point divisors, int weightDivisor) {
  /** Below it, the weight divisor would be 0. */
  static final int LEAST_DIVISOR = 4;

  static Lattice of(Vec3f origin, Point divisors) {
    int least = Math.min(divisors.x(), Math.min(divisors.y(), divisors.z()));
    return new Lattice(origin, divisors, Math.max(1, least / LEAST_DIVISOR));
  }

  /** Returns the finest lattice that holds a box. */
  static Lattice around(Box box) {
    Vec3f origin = new Vec3f(below(box.min().x()), below(box.min().y()), below(box.min().z()));
    Vec3 size = box.max().minus(origin.toVec3());
    return of(origin, new Point(divisor(size.x()), divisor(size.y()), divisor(size.z())));
  }

  private static float below(double value) {
    return (float) value > value ? Math.nextDown((float) value) : (float) value;
  }

  private static int divisor(double extent) {
    double divisor = Math.min(Point.MOST, Point.MOST / extent);
    if (!(divisor >= LEAST_DIVISOR)) {
      throw new NavsmithException(
          "The mesh is "
              + Numbers.text(extent, 0)
              + " m across, but a .nav2 file spans at most "
              + Point.MOST / LEAST_DIVISOR
              + " m. Check its scale, or convert a part of it.");
    }
    return (int) divisor;
  }

  /** Returns this lattice with the heights of another. */
  Lattice withHeightsOf(Lattice other) {
    return of(
        new Vec3f(origin.x(), other.origin.y(), origin.z()),
        new Point(divisors.x(), other.divisors.y(), divisors.z()));
  }

  static void requireUsable(MeshFile<Nav2> file) {
    if (!file.document().lattice().isUsable()) {
      throw new NavsmithException("has no positions: its origin is not finite, or a divisor is 0.")
          .in(file.label());
    }
  }

  boolean isUsable() {
    return origin.toVec3().isFinite() && divisors.x() > 0 && divisors.y() > 0 && divisors.z() > 0;
  }

  Vec3 position(Point point) {
    return new Vec3(
        origin.x() + (double) point.x() / divisors.x(),
        origin.y() + (double) point.y() / divisors.y(),
        origin.z() + (double) point.z() / divisors.z());
  }

  /** Returns the nearest point, which may lie outside what a file can hold. */
  Point nearest(Vec3 position) {
    return new Point(
        (int) Math.rint((position.x() - origin.x()) * divisors.x()),
        (int) Math.rint((position.y() - origin.y()) * divisors.y()),
        (int) Math.rint((position.z() - origin.z()) * divisors.z()));
  }

  double metres(Point a, Point b) {
    double x = (double) (a.x() - b.x()) / divisors.x();
    double y = (double) (a.y() - b.y()) / divisors.y();
    double z = (double) (a.z() - b.z()) / divisors.z();
    return Math.sqrt(x * x + y * y + z * z);
  }

  int weight(Point a, Point b) {
    return (int) Math.min(Point.MOST, metres(a, b) * weightDivisor);
  }
}
