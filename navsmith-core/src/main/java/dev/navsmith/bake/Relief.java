package dev.navsmith.bake;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.DoubleList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes the triangles within the pieces of a sheet follow the ground. Points are added where they
 * are farthest from it, along the edges and then inside, until every cell is within the tolerance.
 */
final class Relief {
  /** Edges fit more closely, so that the cells beside them need no points. */
  private static final double EDGE_TOLERANCE = 0.7;

  /** No point is added nearer than this, in cells, to an edge or another point. */
  private static final double ELBOW_ROOM = 0.5;

  /** A large triangle is first searched on about so many rows and columns. */
  private static final int FIRST_LOOK = 8;

  private final Delaunay triangles;
  private final Ground ground;
  private final float tolerance;
  private final DoubleList heights = new DoubleList();

  Relief(Delaunay triangles, Ground ground, Grid grid) {
    this.triangles = triangles;
    this.ground = ground;
    tolerance = grid.tolerance;
    for (int point = 0; point < triangles.pointCount(); point++) {
      heights.add(ground.at(triangles.x(point), triangles.y(point)));
    }
  }

  double height(int point) {
    return heights.get(point);
  }

  /** Adds the points, and returns the triangles of each piece, nine numbers each. */
  List<double[]> follow(List<int[]> pieces) {
    for (int[] ring : pieces) {
      for (int i = 0; i < ring.length; i++) {
        int from = ring[i];
        int to = ring[(i + 1) % ring.length];
        int side = triangles.side(from, to);
        // An edge between two pieces has its turn once, unless it was split already.
        if (side != Delaunay.NONE
            && (from < to || triangles.owner(triangles.side(to, from) / 3) == Delaunay.NONE)) {
          followEdge(from, to);
        }
      }
    }
    BitSet unseen = triangles.changed();
    while (!unseen.isEmpty()) {
      for (int triangle = unseen.nextSetBit(0);
          triangle >= 0;
          triangle = unseen.nextSetBit(triangle + 1)) {
        unseen.clear(triangle);
        if (triangles.owner(triangle) != Delaunay.NONE) {
          followInside(triangle);
        }
      }
    }
    return collect(pieces.size());
  }

  /** Goes from west to east, so that the sheets on both sides of an edge add the same points. */
  private void followEdge(int from, int to) {
    double dx = triangles.x(to) - triangles.x(from);
    double dy = triangles.y(to) - triangles.y(from);
    boolean eastwards = dx > 0 || (dx == 0 && dy > 0);
    int first = eastwards ? from : to;
    int last = eastwards ? to : from;
    int steps = (int) Math.max(Math.abs(dx), Math.abs(dy));
    Vec3[] profile = new Vec3[steps + 1];
    for (int i = 0; i <= steps; i++) {
      double x = triangles.x(first) + (eastwards ? dx : -dx) * i / steps;
      double y = triangles.y(first) + (eastwards ? dy : -dy) * i / steps;
      profile[i] = new Vec3(x, y, ground.at(x, y));
    }
    followProfile(profile, 0, steps, first, last);
  }

  private void followProfile(Vec3[] profile, int from, int to, int fromPoint, int toPoint) {
    int worst = -1;
    double greatest = EDGE_TOLERANCE * tolerance;
    for (int i = from + 1; i < to; i++) {
      Vec3 sample = profile[i];
      double surface =
          profile[from].z() + (profile[to].z() - profile[from].z()) * (i - from) / (to - from);
      double error = Math.abs(surface - sample.z());
      if (error > greatest
          && (error <= tolerance
              || !ground.excuses(
                  Grid.floor(sample.x()), Grid.floor(sample.y()), (float) sample.z(), surface))) {
        greatest = error;
        worst = i;
      }
    }
    if (worst >= 0) {
      int point =
          triangles.split(
              triangles.side(fromPoint, toPoint), profile[worst].x(), profile[worst].y());
      heights.add(profile[worst].z());
      followProfile(profile, from, worst, fromPoint, point);
      followProfile(profile, worst, to, point, toPoint);
    }
  }

  private void followInside(int triangle) {
    Vec3 a = corner(3 * triangle);
    Vec3 b = corner(3 * triangle + 1);
    Vec3 c = corner(3 * triangle + 2);
    double twiceArea = Plane.cross(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
    int stride = (int) Math.sqrt(twiceArea) / FIRST_LOOK;
    if (twiceArea > 0 && !(stride > 1 && addWorst(triangle, a, b, c, stride))) {
      addWorst(triangle, a, b, c, 1);
    }
  }

  /** Adds the middle of the cell that a triangle misses by most, and says whether there was one. */
  private boolean addWorst(int triangle, Vec3 a, Vec3 b, Vec3 c, int stride) {
    Vec3 normal = b.minus(a).cross(c.minus(a));
    double slopeX = -normal.x() / normal.z();
    double slopeY = -normal.y() / normal.z();
    double greatest = tolerance;
    int worstX = -1;
    int worstY = -1;
    double north = Math.max(a.y(), Math.max(b.y(), c.y()));
    int south = Grid.floor(Math.min(a.y(), Math.min(b.y(), c.y())) + 0.5);
    for (int y = south + stride / 2; y + 0.5 <= north; y += stride) {
      double middle = y + 0.5;
      double west =
          Math.max(
              limit(b, a, middle, -1), Math.max(limit(c, b, middle, -1), limit(a, c, middle, -1)));
      double east =
          Math.min(
              limit(a, b, middle, 1), Math.min(limit(b, c, middle, 1), limit(c, a, middle, 1)));
      for (int x = Grid.floor(west + 0.5) + stride / 2; x + 0.5 <= east; x += stride) {
        float height = ground.ofCell(x, y);
        double surface = a.z() + slopeX * (x + 0.5 - a.x()) + slopeY * (middle - a.y());
        double error = Math.abs(surface - height);
        if (error > greatest
            && hasRoom(triangle, x + 0.5, middle)
            && !ground.excuses(x, y, height, surface)) {
          greatest = error;
          worstX = x;
          worstY = y;
        }
      }
    }
    if (worstX >= 0) {
      triangles.insert(triangle, worstX + 0.5, worstY + 0.5);
      heights.add(ground.ofCell(worstX, worstY));
    }
    return worstX >= 0;
  }

  /**
   * Returns x of a side's line at y if it runs north, and otherwise infinity with the given sign.
   */
  private static double limit(Vec3 from, Vec3 to, double y, int sign) {
    return to.y() > from.y()
        ? from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y())
        : sign * Double.POSITIVE_INFINITY;
  }

  private boolean hasRoom(int triangle, double x, double y) {
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      double ax = triangles.x(triangles.start(side));
      double ay = triangles.y(triangles.start(side));
      double bx = triangles.x(triangles.end(side));
      double by = triangles.y(triangles.end(side));
      if (Plane.distance(ax, ay, x, y) < ELBOW_ROOM
          || (triangles.isFixed(side)
              && Plane.cross(ax, ay, bx, by, x, y) < ELBOW_ROOM * Plane.distance(ax, ay, bx, by))) {
        return false;
      }
    }
    return true;
  }

  private Vec3 corner(int side) {
    int point = triangles.start(side);
    return new Vec3(triangles.x(point), triangles.y(point), heights.get(point));
  }

  private List<double[]> collect(int pieceCount) {
    List<DoubleList> pieces = Stream.generate(DoubleList::new).limit(pieceCount).toList();
    for (int side = 0; side < 3 * triangles.triangleCount(); side++) {
      if (triangles.owner(side / 3) != Delaunay.NONE) {
        Vec3 corner = corner(side);
        pieces.get(triangles.owner(side / 3)).add(corner.x(), corner.y(), corner.z());
      }
    }
    return pieces.stream().map(DoubleList::toArray).toList();
  }
}
