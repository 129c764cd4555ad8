package dev.navsmith.shape;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.mesh.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills an outline with flat faces that keep near a polygon's ground, adding few inner points. */
final class Relief {
  /** The run of the ramp that leads to a step, for each unit of its rise. */
  private static final double RAMP_RUN = 2;

  private final NavMesh mesh;
  private final int polygon;
  private final double tolerance;
  private final double margin;
  private final List<Vec3> points;
  private final double[] ring;

  /**
   * Starts on an outline in plan space. Inner points are added to that list, and stay a margin away
   * from the outline.
   */
  Relief(NavMesh mesh, int polygon, List<Vec3> outline, double tolerance, double margin) {
    this.mesh = mesh;
    this.polygon = polygon;
    this.tolerance = tolerance;
    this.margin = margin;
    points = outline;
    ring = Rings.of(outline);
  }

  /** Returns the faces as positions in the list of points. */
  List<int[]> faces(double lift, boolean onlyTriangles) {
    int count = points.size();
    boolean plain = mesh.surface(polygon).equals(Surface.FLAT) && lift <= tolerance;
    if (plain && count == 3) {
      return fan();
    }
    Triangulation triangles = new Triangulation(ring);
    if (triangles.triangleCount() != count - 2 || Rings.signedArea(ring) <= 0) {
      return fan(); // Rounding has spoiled a sliver, which must still join its neighbours.
    }
    List<Vec3> samples = Ground.samples(mesh, polygon, tolerance);
    samples.addAll(rampEnds(lift));
    if (!onlyTriangles && isFlat(triangles, samples)) {
      return Rings.convexPieces(ring);
    }
    if (plain
        && count == mesh.cornerCount(polygon)
        && (count == 4 || !isFlat(triangles, samples))
        && fanIsSound()) {
      return fan();
    }
    while (!samples.isEmpty()) {
      samples = refine(triangles, samples);
    }
    int[] corners = triangles.triangles();
    return IntStream.range(0, corners.length / 3)
        .mapToObj(i -> Arrays.copyOfRange(corners, 3 * i, 3 * i + 3))
        .toList();
  }

  /** Returns points that keep the slope up to a step from spreading over the whole polygon. */
  private List<Vec3> rampEnds(double lift) {
    List<Vec3> ends = new ArrayList<>();
    Vec3 centre = mesh.frame().toPlan(mesh.centre(polygon));
    for (int i = 0; i < points.size() && lift > tolerance; i++) {
      double fraction = 2 * RAMP_RUN * lift / Plane.distance(points.get(i), centre);
      if (fraction < 0.5) {
        Vec3 end = points.get(i).towards(centre, fraction);
        ends.add(Polygons.ground(mesh, polygon, end.x(), end.y()));
      }
    }
    return ends;
  }

  /**
   * Adds the worst sample of each triangle that is among the worst, and returns the samples to look
   * at again: none once all are near enough.
   */
  private List<Vec3> refine(Triangulation triangles, List<Vec3> samples) {
    double[] errors = new double[triangles.triangleCount()];
    Vec3[] worst = new Vec3[errors.length];
    List<Vec3> inside = new ArrayList<>();
    int near = 0;
    for (Vec3 sample : samples) {
      int triangle = triangles.locate(sample.x(), sample.y(), near);
      double error = triangle < 0 ? 0 : error(triangles, triangle, sample);
      near = Math.max(triangle, 0);
      if (triangle < 0 || (error > errors[triangle] && isNearOutline(sample))) {
        continue;
      }
      inside.add(sample);
      if (error > errors[triangle]) {
        errors[triangle] = error;
        worst[triangle] = sample;
      }
    }
    double bar = Math.max(tolerance, Arrays.stream(errors).max().orElse(0) / 2);
    Set<Vec3> spent = new HashSet<>();
    for (int old = 0; old < errors.length; old++) {
      Vec3 sample = worst[old];
      int triangle = errors[old] > bar ? triangles.locate(sample.x(), sample.y(), old) : -1;
      if (triangle >= 0 && error(triangles, triangle, sample) > bar) {
        spent.add(sample);
        if (!isNearCorner(triangles, triangle, sample)) {
          triangles.insert(sample.x(), sample.y(), triangle);
          points.add(sample);
        }
      }
    }
    inside.removeIf(spent::contains);
    return spent.isEmpty() ? List.of() : inside;
  }

  /** Says whether the outline and the ground all lie near the plane of the largest triangle. */
  private boolean isFlat(Triangulation triangles, List<Vec3> samples) {
    int largest = 0;
    for (int triangle = 1; triangle < triangles.triangleCount(); triangle++) {
      largest =
          normal(triangles, triangle).z() > normal(triangles, largest).z() ? triangle : largest;
    }
    int plane = largest;
    return Stream.concat(points.stream(), samples.stream())
        .allMatch(point -> error(triangles, plane, point) <= tolerance / 2);
  }

  private double error(Triangulation triangles, int triangle, Vec3 point) {
    Vec3 normal = normal(triangles, triangle);
    return Math.abs(
        normal.dot(point.minus(points.get(triangles.corner(3 * triangle)))) / normal.z());
  }

  private Vec3 normal(Triangulation triangles, int triangle) {
    Vec3 a = points.get(triangles.corner(3 * triangle));
    return points
        .get(triangles.corner(3 * triangle + 1))
        .minus(a)
        .cross(points.get(triangles.corner(3 * triangle + 2)).minus(a));
  }

  private boolean isNearOutline(Vec3 point) {
    for (int i = 0, count = ring.length / 2; i < count; i++) {
      if (new Edge(polygon, i, points.get(i), points.get((i + 1) % count)).distanceTo(point)
          < margin) {
        return true;
      }
    }
    return false;
  }

  private boolean isNearCorner(Triangulation triangles, int triangle, Vec3 point) {
    return IntStream.range(3 * triangle, 3 * triangle + 3)
        .anyMatch(side -> Plane.distance(points.get(triangles.corner(side)), point) < margin);
  }

  /** Says whether no triangle of the fan is a sliver, as corners that are nearly in line make. */
  private boolean fanIsSound() {
    return fan().stream()
        .allMatch(
            t ->
                Rings.signedArea(Rings.select(ring, t))
                    > margin * Plane.distance(points.get(0), points.get(t[2])));
  }

  private List<int[]> fan() {
    List<int[]> fan = new ArrayList<>();
    for (int i = 2; i < points.size(); i++) {
      fan.add(new int[] {0, i - 1, i});
    }
    return fan;
  }
}
