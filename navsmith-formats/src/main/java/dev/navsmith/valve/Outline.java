package dev.navsmith.valve;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;
import dev.navsmith.shape.Rings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The corners of a Source 2 area, which are finite and at least one.
 *
 * @param isProper whether they make a convex, counter-clockwise polygon that has area. An area on a
 *     wall or a ceiling does not.
 */
record Outline(List<Vec3> corners, boolean isProper) {
  /** How far rounding may put a point off a line. */
  static final double TOLERANCE = 0.01;

  /** Returns the outline of some corners, or nothing if they have no place. */
  static Optional<Outline> of(List<Vec3f> stored) {
    List<Vec3> corners = stored.stream().map(Vec3f::toVec3).toList();
    return corners.isEmpty() || !corners.stream().allMatch(Vec3::isFinite)
        ? Optional.empty()
        : Optional.of(new Outline(corners, Rings.isConvex(Rings.of(corners), TOLERANCE)));
  }

  /** Returns how far in plan a point lies to the left of the line from a to b. */
  static double leftOf(Vec3 a, Vec3 b, Vec3 point) {
    double length = Plane.distance(a, b);
    return length == 0 ? 0 : Plane.cross(a.x(), a.y(), b.x(), b.y(), point.x(), point.y()) / length;
  }

  /** Returns where the point of a segment that is nearest in plan to a point lies, from 0 to 1. */
  static double along(Vec3 a, Vec3 b, Vec3 point) {
    return Plane.along(a.x(), a.y(), b.x(), b.y(), point.x(), point.y());
  }

  /** Returns a corner. Counting goes on past the last. */
  Vec3 corner(int number) {
    return corners.get(Math.floorMod(number, corners.size()));
  }

  /** Returns the point of an edge that is nearest in plan to a point. */
  Vec3 onEdge(int edge, Vec3 point) {
    return corner(edge).towards(corner(edge + 1), along(corner(edge), corner(edge + 1), point));
  }

  /** Returns the nearest of the edges' nearest points. */
  Vec3 onBorder(Vec3 point) {
    return IntStream.range(0, corners.size())
        .mapToObj(edge -> onEdge(edge, point.isFinite() ? point : corner(0)))
        .min(Comparator.comparingDouble(point::distanceTo))
        .orElseThrow();
  }

  /**
   * Returns three or more corners that a NavMesh can take: the area's own, or else their convex
   * hull.
   */
  List<Vec3> polygon() {
    if (isProper) {
      return corners;
    }
    Coordinate[] points =
        corners.stream().map(p -> new Coordinate(p.x(), p.y(), p.z())).toArray(Coordinate[]::new);
    Coordinate[] clockwise =
        new ConvexHull(points, new GeometryFactory()).getConvexHull().getCoordinates();
    return IntStream.range(0, Math.max(3, clockwise.length - 1))
        .mapToObj(i -> clockwise[Math.max(0, clockwise.length - 1 - i)])
        .map(p -> new Vec3(p.x, p.y, p.getZ()))
        .toList();
  }
}
