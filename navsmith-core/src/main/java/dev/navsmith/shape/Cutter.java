package dev.navsmith.shape;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Polyline;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.mesh.Portals;
import dev.navsmith.mesh.Surface;
import dev.navsmith.util.IntList;
import dev.navsmith.util.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a mesh along lines of constant x and y in plan space, so that no polygon crosses one. The
 * pieces keep their polygon's ground, patch, id and tags, and are joined by portals across the
 * cuts. Points on a cut lie exactly on its line. The pieces of a triangle are flat, but need not be
 * triangles: cut first, and make the result {@link Conforming} then.
 */
@Internal
public final class Cutter {
  private static final double SAME_POINT = 1e-9;

  private final NavMesh mesh;
  private final double[] xs;
  private final double[] ys;
  private final double snap;
  private final MeshBuilder out;
  private final Welder vertices = new Welder(SAME_POINT);
  private final IntList vertexNumbers = new IntList();
  private final List<Shard> shards = new ArrayList<>();
  private final int[] firstShard;

  private Cutter(NavMesh mesh, double[] xs, double[] ys, double snap) {
    this.mesh = mesh;
    this.xs = Arrays.stream(xs).map(x -> x + 0.0).sorted().distinct().toArray();
    this.ys = Arrays.stream(ys).map(y -> y + 0.0).sorted().distinct().toArray();
    this.snap = snap;
    out = NavMesh.builder(mesh.frame());
    firstShard = new int[mesh.polygonCount() + 1];
  }

  /** Cuts along the lines, which may come in any order. The caller bounds their number. */
  public static NavMesh cut(NavMesh mesh, double[] xs, double[] ys) {
    return cut(mesh, xs, ys, SAME_POINT);
  }

  /** Cuts likewise, but first moves a corner that is within {@code snap} of a line onto it. */
  public static NavMesh cut(NavMesh mesh, double[] xs, double[] ys, double snap) {
    Cutter cutter = new Cutter(mesh, xs, ys, snap);
    Pieces pieces = new Pieces(mesh, cutter.out);
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      cutter.addShards(polygon, pieces);
    }
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      cutter.addPortals(polygon);
    }
    pieces.addLinks(mesh.links(), polygon -> true);
    return cutter.out.build();
  }

  private void addShards(int polygon, Pieces pieces) {
    Shard whole = Shard.of(Polygons.corners(mesh, polygon).stream().map(this::snapped).toList());
    List<Shard> parts =
        whole.cut(xs, true).stream().flatMap(column -> column.cut(ys, false).stream()).toList();
    Surface surface = mesh.surface(polygon);
    boolean straight = Polygons.followsCorners(mesh, polygon);
    boolean planar = surface.equals(Surface.FLAT) && isPlanar(whole.points());
    for (Shard part : parts) {
      boolean same = parts.size() == 1 || planar;
      out.surface(same ? surface : new CutSurface(mesh, polygon, part.box()));
      int[] corners = new int[part.points().size()];
      for (int i = 0; i < corners.length; i++) {
        Vec3 p = part.points().get(i);
        boolean known = same || (straight && !isCrossing(part, i));
        corners[i] = vertex(known ? p : Polygons.ground(mesh, polygon, p.x(), p.y()));
      }
      pieces.add(polygon, corners);
      shards.add(part);
    }
    firstShard[polygon + 1] = shards.size();
  }

  /** Says whether a point lies where two cuts cross, and so not on an edge of the polygon. */
  private static boolean isCrossing(Shard shard, int point) {
    List<Integer> sides = shard.sides();
    return sides.get(point) == Shard.CUT
        && sides.get((point + sides.size() - 1) % sides.size()) == Shard.CUT;
  }

  private static boolean isPlanar(List<Vec3> points) {
    Vec3 normal = Polyline.normal(points);
    return points.size() == 3
        || points.stream()
            .allMatch(p -> Math.abs(normal.dot(p.minus(points.get(0)))) <= SAME_POINT * normal.z());
  }

  private void addPortals(int polygon) {
    Map<List<Double>, Edge> cuts = new HashMap<>();
    for (int shard = firstShard[polygon]; shard < firstShard[polygon + 1]; shard++) {
      List<Integer> sides = shards.get(shard).sides();
      for (int side = 0; side < sides.size(); side++) {
        Edge edge = shards.get(shard).edge(shard, side);
        if (sides.get(side) != Shard.CUT) {
          addPortalsOn(edge, polygon, sides.get(side));
          continue;
        }
        Edge twin = cuts.remove(name(edge.end(), edge.start()));
        if (twin == null) {
          cuts.put(name(edge.start(), edge.end()), edge);
        } else {
          out.portal(shard, side, twin.polygon());
          out.portal(twin.polygon(), twin.index(), shard);
        }
      }
    }
  }

  /** Opens what a shard's side has of the portals on the edge that it is a part of. */
  private void addPortalsOn(Edge side, int polygon, int edge) {
    Portals portals = mesh.portals();
    boolean whole = firstShard[polygon + 1] - firstShard[polygon] == 1;
    for (int portal = portals.first(polygon); portal < portals.end(polygon); portal++) {
      if (portals.edge(portal) == edge) {
        Vec3 a = snapped(new Vec3(portals.ax(portal), portals.ay(portal), 0));
        Vec3 b = snapped(new Vec3(portals.bx(portal), portals.by(portal), 0));
        double start = side.placeOf(a);
        double end = side.placeOf(b);
        if (whole || start < end || side.distanceTo(a) + side.distanceTo(b) <= SAME_POINT) {
          Vec3 from = start == 0 || start == 1 ? side.at(start) : a;
          Vec3 to = end == 0 || end == 1 ? side.at(end) : b;
          int target = nearestShard(portals.target(portal), from.towards(to, 0.5));
          out.portal(
              side.polygon(),
              side.index(),
              target,
              mesh.frame().fromPlan(from),
              mesh.frame().fromPlan(to));
        }
      }
    }
  }

  private int nearestShard(int polygon, Vec3 point) {
    int best = firstShard[polygon];
    double least = Double.POSITIVE_INFINITY;
    for (int shard = firstShard[polygon]; shard < firstShard[polygon + 1]; shard++) {
      for (int side = 0; side < shards.get(shard).sides().size(); side++) {
        double distance = shards.get(shard).edge(shard, side).distanceTo(point);
        if (distance < least) {
          least = distance;
          best = shard;
        }
      }
    }
    return best;
  }

  /** Shares a vertex with an earlier piece, unless that would move it off a line. */
  private int vertex(Vec3 point) {
    int number = vertices.add(point);
    if (number == vertexNumbers.size()) {
      vertexNumbers.add(out.planVertex(point.x(), point.y(), point.z()));
    }
    return Plane.distance(vertices.point(number), point) == 0
        ? vertexNumbers.get(number)
        : out.planVertex(point.x(), point.y(), point.z());
  }

  private Vec3 snapped(Vec3 point) {
    return new Vec3(snapped(point.x(), xs), snapped(point.y(), ys), point.z());
  }

  private double snapped(double value, double[] lines) {
    int found = Arrays.binarySearch(lines, value - snap);
    int first = found < 0 ? -found - 1 : found;
    return first < lines.length && lines[first] <= value + snap ? lines[first] : value;
  }

  private static List<Double> name(Vec3 start, Vec3 end) {
    return List.of(start.x() + 0.0, start.y() + 0.0, end.x() + 0.0, end.y() + 0.0);
  }
}
