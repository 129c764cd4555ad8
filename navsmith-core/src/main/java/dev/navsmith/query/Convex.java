package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.NavMesh;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A convex piece of a polygon in plan, counter-clockwise.
 *
 * @param corners each with the edge that starts at it
 */
record Convex(List<Corner> corners) {
  /** The {@code edge} of a corner from which a cut starts, and no edge of the whole polygon. */
  static final int CUT = -1;

  record Corner(double x, double y, int edge) {}

  /** The side of a line on which {@code nx * x + ny * y} is at most {@code limit}. */
  record Side(double nx, double ny, double limit) {
    double beyond(Corner corner) {
      return nx * corner.x + ny * corner.y - limit;
    }

    Side opposite() {
      return new Side(-nx, -ny, -limit);
    }
  }

  static Convex of(NavMesh mesh, int polygon) {
    List<Corner> corners = new ArrayList<>();
    for (int edge = 0; edge < mesh.cornerCount(polygon); edge++) {
      int vertex = mesh.vertex(polygon, edge);
      corners.add(new Corner(mesh.x(vertex), mesh.y(vertex), edge));
    }
    return new Convex(corners);
  }

  int size() {
    return corners.size();
  }

  /** Returns a corner. Corner {@code size()} is corner 0 again. */
  Corner corner(int index) {
    return corners.get(index == size() ? 0 : index);
  }

  /** Adds to a list what is left of this without the ground that lies on all of some sides. */
  void subtract(List<Side> sides, double tolerance, List<Convex> left) {
    List<Convex> outside = new ArrayList<>();
    Convex rest = this;
    for (Side side : sides) {
      Convex inside = rest.keep(side, tolerance);
      if (inside == null) {
        left.add(this);
        return;
      }
      Convex cutOff = rest.keep(side.opposite(), tolerance);
      if (cutOff != null) {
        outside.add(cutOff);
      }
      rest = inside;
    }
    left.addAll(outside);
  }

  /** Returns the part on a side, or null if no part is further in than the tolerance. */
  @Nullable Convex keep(Side side, double tolerance) {
    boolean anyInside = false;
    boolean anyBeyond = false;
    for (Corner corner : corners) {
      anyInside |= side.beyond(corner) < -tolerance;
      anyBeyond |= side.beyond(corner) > tolerance;
    }
    if (!anyInside || !anyBeyond) {
      return anyInside ? this : null;
    }
    List<Corner> kept = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      Corner a = corner(i);
      Corner b = corner(i + 1);
      double atA = side.beyond(a);
      double atB = side.beyond(b);
      if (atA <= tolerance) {
        kept.add(atA >= -tolerance && atB > tolerance ? new Corner(a.x, a.y, CUT) : a);
      }
      if (Math.min(atA, atB) < -tolerance && Math.max(atA, atB) > tolerance) {
        double share = atA / (atA - atB);
        kept.add(
            new Corner(
                Plane.mix(a.x, b.x, share), Plane.mix(a.y, b.y, share), atA < 0 ? CUT : a.edge));
      }
    }
    return kept.size() < 3 ? null : new Convex(kept);
  }

  /** Returns the point of this that is nearest to another. */
  Corner nearest(double x, double y) {
    Corner nearest = corner(0);
    boolean holds = true;
    for (int edge = 0; edge < size(); edge++) {
      Corner a = corner(edge);
      Corner b = corner(edge + 1);
      double share = Plane.along(a.x, a.y, b.x, b.y, x, y);
      Corner foot = new Corner(Plane.mix(a.x, b.x, share), Plane.mix(a.y, b.y, share), CUT);
      if (Plane.distance(foot.x, foot.y, x, y) < Plane.distance(nearest.x, nearest.y, x, y)) {
        nearest = foot;
      }
      holds &= inside(edge, x, y) > 0;
    }
    return holds ? new Corner(x, y, CUT) : nearest;
  }

  /** Returns how far to the left of an edge's line a point is, which is inwards. */
  double inside(int edge, double x, double y) {
    Corner a = corner(edge);
    Corner b = corner(edge + 1);
    return Plane.cross(a.x, a.y, b.x, b.y, x, y) / Plane.distance(a.x, a.y, b.x, b.y);
  }
}
