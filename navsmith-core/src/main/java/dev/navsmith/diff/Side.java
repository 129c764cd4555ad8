package dev.navsmith.diff;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Polyline;
import dev.navsmith.geometry.Triangles;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.mesh.Surface;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One of the two meshes, and what its polygons have become in the other. */
final class Side {
  static final int NONE = -1;

  /** How far a sample is moved from a corner towards the middle. */
  private static final double INWARD = 0.1;

  final NavMesh mesh;

  /** For each polygon, the one of the other mesh that is the same polygon, moved or not. */
  final int[] partner;

  /** The polygons without a partner whose ground the other mesh has too. */
  final BitSet covered = new BitSet();

  Side(NavMesh mesh) {
    this.mesh = mesh;
    partner = new int[mesh.polygonCount()];
    Arrays.fill(partner, NONE);
  }

  boolean isSingle(int polygon) {
    return partner[polygon] == NONE;
  }

  int[] singles() {
    return IntStream.range(0, partner.length).filter(this::isSingle).toArray();
  }

  Vec3 corner(int polygon, int corner) {
    return Polygons.corner(mesh, polygon, corner % mesh.cornerCount(polygon));
  }

  /** Returns the mean of the corners in plan space. */
  Vec3 middle(int polygon) {
    Vec3 sum = Vec3.ZERO;
    for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
      sum = sum.plus(corner(polygon, corner));
    }
    return sum.times(1.0 / mesh.cornerCount(polygon));
  }

  /** Returns points of a polygon's ground in plan space, four for each triangle. */
  List<Vec3> samples(int polygon) {
    double[] t = mesh.triangles(polygon);
    List<Vec3> samples = new ArrayList<>();
    for (int i = 0; i < t.length; i += 9) {
      Vec3 middle =
          Triangles.corner(t, i)
              .plus(Triangles.corner(t, i + 3))
              .plus(Triangles.corner(t, i + 6))
              .times(1.0 / 3);
      samples.add(middle);
      for (int corner = i; corner < i + 9; corner += 3) {
        samples.add(Triangles.corner(t, corner).towards(middle, INWARD));
      }
    }
    return samples;
  }

  /** Returns how far a point in plan space lies above or below a polygon's ground. */
  double heightError(int polygon, Vec3 point) {
    double error = Math.abs(mesh.heightAt(polygon, point.x(), point.y()) - point.z());
    // Other formats hold a bilinear rectangle as two triangles, and so do the samples.
    return mesh.surface(polygon).equals(Surface.BILINEAR)
        ? Math.min(
            error, Math.abs(Surface.FLAT.height(mesh, polygon, point.x(), point.y()) - point.z()))
        : error;
  }

  /**
   * Returns how much a polygon's heights depend on how it is cut into triangles. Of a face with
   * many corners that are not in one plane, no format says how.
   */
  double warp(int polygon) {
    int count = mesh.cornerCount(polygon);
    if (count <= 4 || !mesh.surface(polygon).equals(Surface.FLAT)) {
      return 0;
    }
    List<Vec3> corners = Polygons.corners(mesh, polygon);
    Vec3 normal = Polyline.normal(corners);
    DoubleSummaryStatistics offsets =
        corners.stream()
            .mapToDouble(corner -> normal.dot(corner.minus(corners.get(0))))
            .summaryStatistics();
    return normal.z() > 0 ? (offsets.getMax() - offsets.getMin()) / normal.z() : 0;
  }

  /** Returns the allowed polygon whose ground is nearest in height to a point, or {@link #NONE}. */
  int under(Vec3 point, double planTolerance, IntPredicate allowed) {
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int polygon : near(point, planTolerance)) {
      if (allowed.test(polygon)) {
        Vec3 spot =
            mesh.frame().toPlan(mesh.index().closest(polygon, point.x(), point.y()).point());
        double aside = Plane.distance(spot.x(), spot.y(), point.x(), point.y());
        double distance = aside > planTolerance ? least : aside + heightError(polygon, point);
        if (distance < least) {
          least = distance;
          best = polygon;
        }
      }
    }
    return best;
  }

  /** Returns the polygons whose boxes in plan come within a distance of a point, in order. */
  int[] near(Vec3 point, double distance) {
    IntList found = new IntList();
    mesh.index()
        .forEachIn(
            point.x() - distance,
            point.y() - distance,
            point.x() + distance,
            point.y() + distance,
            found::add);
    int[] sorted = found.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  Change change(Change.Kind kind, int polygon, String detail) {
    return new Change(kind, mesh.origin(polygon), mesh.centre(polygon), detail);
  }
}
