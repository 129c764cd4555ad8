package dev.navsmith.shape;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import dev.navsmith.util.Internal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/**
 * Cuts outlines in plan into triangles and convex pieces. Points are given as x, y pairs in one
 * array, and a ring does not repeat its first point. All results are counter-clockwise.
 */
@Internal
public final class Rings {
  private Rings() {}

  /** Returns the outline of a polygon of a mesh. */
  public static double[] of(NavMesh mesh, int polygon) {
    double[] ring = new double[2 * mesh.cornerCount(polygon)];
    for (int i = 0; i < ring.length; i += 2) {
      ring[i] = mesh.x(mesh.vertex(polygon, i / 2));
      ring[i + 1] = mesh.y(mesh.vertex(polygon, i / 2));
    }
    return ring;
  }

  /** Returns the ring through points in plan space. */
  public static double[] of(List<Vec3> points) {
    double[] ring = new double[2 * points.size()];
    for (int i = 0; i < ring.length; i += 2) {
      ring[i] = points.get(i / 2).x();
      ring[i + 1] = points.get(i / 2).y();
    }
    return ring;
  }

  /** Returns a ring's area, which is negative if the ring runs clockwise. */
  public static double signedArea(double[] ring) {
    double twice = 0;
    for (int i = 4; i < ring.length; i += 2) {
      twice += Plane.cross(ring[0], ring[1], ring[i - 2], ring[i - 1], ring[i], ring[i + 1]);
    }
    return twice / 2;
  }

  /** Says whether a ring is convex, counter-clockwise and has area. Corners may be in line. */
  public static boolean isConvex(double[] ring) {
    int count = ring.length / 2;
    for (int i = 0; i < count; i++) {
      // A star turns left at every corner too, but not as seen from its first corner.
      if (!isConvexAt(ring, i, (i + 1) % count, (i + 2) % count)
          || (i > 1 && turn(ring, 0, i - 1, i) < 0)) {
        return false;
      }
    }
    return count >= 3;
  }

  /**
   * Says whether a ring is convex, counter-clockwise and has area, if rounding may have put each
   * corner so far to the right of the side before it.
   */
  public static boolean isConvex(double[] ring, double tolerance) {
    double turned = 0;
    for (int a = 0; a < ring.length; a += 2) {
      int b = (a + 2) % ring.length;
      int c = (a + 4) % ring.length;
      double cross = Plane.cross(ring[a], ring[a + 1], ring[b], ring[b + 1], ring[c], ring[c + 1]);
      if (-cross > tolerance * Plane.distance(ring[a], ring[a + 1], ring[b], ring[b + 1])) {
        return false;
      }
      turned += Math.abs(StrictMath.atan2(cross, onward(ring, a / 2, b / 2, c / 2)));
    }
    // A star turns left at every corner too, but goes round twice.
    return signedArea(ring) > 0 && turned < 3 * Math.PI;
  }

  /**
   * Triangulates a ring that runs either way round, and returns three corner numbers for each
   * triangle. Every triangle has area, and corners that are in line are used too. A strictly convex
   * quad is cut from its first corner, as modelling programs do; larger rings get the fattest
   * triangles. A ring may touch itself. One that crosses itself gets some triangles, but no error.
   */
  public static int[] triangulate(double[] ring) {
    int turn = ring.length < 6 ? 0 : turn(ring, 0, 1, 2);
    if (ring.length <= 6) {
      return turn == 0 ? new int[0] : turn > 0 ? new int[] {0, 1, 2} : new int[] {0, 2, 1};
    }
    if (ring.length == 8 && turn != 0 && turnsAlike(ring, turn)) {
      return turn > 0 ? new int[] {0, 1, 2, 0, 2, 3} : new int[] {0, 2, 1, 0, 3, 2};
    }
    return new Triangulation(ring).triangles();
  }

  /**
   * Merges counter-clockwise triangles across the sides that they share into convex pieces, and
   * returns the point numbers of each. Heights play no part: pass triangles of one plane.
   */
  public static List<int[]> merge(double[] points, int[] triangles, int mostCorners) {
    return new ConvexMerge(points, triangles).pieces(mostCorners);
  }

  /** Cuts a ring into convex pieces, and returns the corner numbers of each. */
  public static List<int[]> convexPieces(double[] ring) {
    if (isConvex(ring)) {
      int[] whole = new int[ring.length / 2];
      Arrays.setAll(whole, i -> i);
      return List.of(whole);
    }
    return merge(ring, triangulate(ring), Integer.MAX_VALUE);
  }

  /**
   * Cuts a valid polygon, with its holes, into convex rings. They meet in whole edges, and have no
   * points but the polygon's own.
   */
  public static List<double[]> convexPieces(Polygon polygon) {
    if (polygon.isEmpty()) {
      return List.of();
    }
    Map<Coordinate, Integer> numbers = new HashMap<>();
    DoubleList xy = new DoubleList();
    IntList corners = new IntList();
    for (Tri triangle : new ConstrainedDelaunayTriangulator(polygon).getTriangles()) {
      for (int corner = 2; corner >= 0; corner--) { // JTS runs clockwise.
        Coordinate point = triangle.getCoordinate(corner);
        if (numbers.putIfAbsent(point, numbers.size()) == null) {
          xy.add(point.x);
          xy.add(point.y);
        }
        corners.add(Objects.requireNonNull(numbers.get(point)));
      }
    }
    double[] points = xy.toArray();
    return merge(points, corners.toArray(), Integer.MAX_VALUE).stream()
        .map(piece -> select(points, piece))
        .filter(ring -> signedArea(ring) > 0)
        .toList();
  }

  /** Returns the ring through some of the points. */
  public static double[] select(double[] points, int[] numbers) {
    double[] ring = new double[2 * numbers.length];
    for (int i = 0; i < ring.length; i++) {
      ring[i] = points[2 * numbers[i / 2] + i % 2];
    }
    return ring;
  }

  /** Says whether the way from a over b to c turns left or goes straight on. */
  static boolean isConvexAt(double[] xy, int a, int b, int c) {
    int turn = turn(xy, a, b, c);
    return turn > 0 || (turn == 0 && onward(xy, a, b, c) > 0);
  }

  static int turn(double[] xy, int a, int b, int c) {
    return Plane.turn(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  }

  private static boolean turnsAlike(double[] quad, int turn) {
    return turn(quad, 1, 2, 3) == turn
        && turn(quad, 2, 3, 0) == turn
        && turn(quad, 3, 0, 1) == turn;
  }

  /** Returns the dot product of the sides from a to b and from b to c. */
  private static double onward(double[] xy, int a, int b, int c) {
    return (xy[2 * b] - xy[2 * a]) * (xy[2 * c] - xy[2 * b])
        + (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c + 1] - xy[2 * b + 1]);
  }
}
