package dev.navsmith.shape;

import dev.navsmith.geometry.Triangles;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patches;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.mesh.Soup;
import dev.navsmith.mesh.Surface;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.IntList;
import dev.navsmith.util.Internal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Turns a mesh into a soup from which {@link Stitcher} makes the same mesh again. Groups stand for
 * patches and materials for tags. Lines stand for links, and for each place where the faces alone
 * would be joined wrongly: a step, a thin wall, a one-way portal.
 */
@Internal
public final class Unstitcher {
  /** Far below what any format stores, so that only equal points become one. */
  private static final double SAME_POINT = 1e-9;

  private static final double FLAT_ENOUGH = 1e-6;

  private final NavMesh mesh;
  private final DoubleUnaryOperator rounding;
  private final Soup.Builder soup = new Soup.Builder();
  private final Welder vertices = new Welder(SAME_POINT);
  private final IntList polygonOfFace = new IntList();

  private Unstitcher(NavMesh mesh, DoubleUnaryOperator rounding) {
    this.mesh = mesh;
    this.rounding = rounding;
  }

  /**
   * Returns a mesh as faces and lines, in its own frame.
   *
   * @param onlyTriangles whether flat polygons must be cut up too
   * @param rounding what the file will make of a coordinate
   */
  public static Soup soup(NavMesh mesh, boolean onlyTriangles, DoubleUnaryOperator rounding) {
    Unstitcher work = new Unstitcher(mesh, rounding);
    work.addFaces(onlyTriangles);
    Soup faces = work.soup.build(mesh.frame());
    for (Corrections.Line line :
        new Corrections(mesh, faces, work.polygonOfFace, work::rounded).lines()) {
      work.soup
          .label(line.label())
          .line(work.looseVertex(line.start()), work.looseVertex(line.end()));
    }
    return work.soup.build(mesh.frame());
  }

  private void addFaces(boolean onlyTriangles) {
    List<String> groups = Patches.names(mesh, "/");
    Map<List<String>, String> materials = new HashMap<>();
    int[] patches = IntStream.range(0, mesh.polygonCount()).map(mesh::patchOf).toArray();
    for (int polygon : Buckets.of(patches, groups.size()).items()) {
      String material = materials.computeIfAbsent(mesh.tags(polygon), MaterialNames::of);
      soup.label(new Soup.Label(groups.get(patches[polygon]), material));
      if (followsCorners(polygon)) {
        addOutline(polygon, onlyTriangles);
      } else {
        double[] t = mesh.triangles(polygon);
        for (int i = 0; i < t.length; i += 9) {
          addFace(polygon, vertex(t, i), vertex(t, i + 3), vertex(t, i + 6));
        }
      }
    }
  }

  private void addOutline(int polygon, boolean onlyTriangles) {
    int[] ring = new int[mesh.cornerCount(polygon)];
    Arrays.setAll(ring, corner -> vertex(mesh.position(mesh.vertex(polygon, corner))));
    if (ring.length == 3 || !onlyTriangles) {
      addFace(polygon, ring);
      return;
    }
    int[] corners = Rings.triangulate(Rings.of(mesh, polygon));
    for (int i = 0; i < corners.length; i += 3) {
      addFace(polygon, ring[corners[i]], ring[corners[i + 1]], ring[corners[i + 2]]);
    }
  }

  private void addFace(int polygon, int... corners) {
    soup.face(corners);
    polygonOfFace.add(polygon);
  }

  /** Says whether a polygon's corners tell all of its ground. */
  private boolean followsCorners(int polygon) {
    return Polygons.followsCorners(mesh, polygon)
        || Ground.samples(mesh.triangles(polygon)).stream()
            .allMatch(
                p ->
                    Math.abs(Surface.FLAT.height(mesh, polygon, p.x(), p.y()) - p.z())
                        < FLAT_ENOUGH);
  }

  private int vertex(double[] plan, int at) {
    return vertex(mesh.frame().fromPlan(Triangles.corner(plan, at)));
  }

  private int vertex(Vec3 point) {
    Vec3 stored = rounded(point);
    int number = vertices.add(stored);
    return number == soup.vertexCount() ? looseVertex(stored) : number;
  }

  private int looseVertex(Vec3 point) {
    return soup.vertex(point.x(), point.y(), point.z());
  }

  private Vec3 rounded(Vec3 p) {
    return new Vec3(
        rounding.applyAsDouble(p.x()),
        rounding.applyAsDouble(p.y()),
        rounding.applyAsDouble(p.z()));
  }
}
