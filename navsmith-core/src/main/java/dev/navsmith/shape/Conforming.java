package dev.navsmith.shape;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import dev.navsmith.mesh.Surface;
import dev.navsmith.util.Internal;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Rebuilds any mesh of flat faces that share both vertices of a whole edge exactly where one can
 * walk across it, both ways. Each face has the patch, id and tags of its polygon. A mesh that is
 * like this already keeps its faces, in order, though its vertices are numbered anew.
 *
 * <ul>
 *   <li>Polygons are split where a portal ends within an edge, and where their ground is not flat.
 *   <li>A step between neighbours becomes a short ramp, which is the one place where heights may
 *       leave the tolerance.
 *   <li>Polygons of no area are left out, and what they joined stays joined.
 *   <li>A one-way portal is opened both ways if its step is 0.5 m at most, and closed otherwise.
 *   <li>Gap links are bridged with faces, and are gone from the result. Other links stay.
 * </ul>
 *
 * <p>What is lost gets a note. Sizes are real, so the mesh's frame must have the right unit.
 */
@Internal
public final class Conforming {
  /** A polygon has no area if it is so much narrower than it is long. */
  private static final double NO_WIDTH = 1e-9;

  private record Faces(List<Face> list, List<Vec3> vertices) {}

  private Conforming() {}

  /** Returns the mesh as triangles, whose heights are within a tolerance, in the mesh's unit. */
  public static NavMesh triangles(NavMesh mesh, double heightTolerance, Job job) {
    return conform(mesh, heightTolerance, true, job);
  }

  /** Returns the mesh likewise, but keeps a flat polygon whole. Corners may be in line. */
  public static NavMesh polygons(NavMesh mesh, double heightTolerance, Job job) {
    return conform(mesh, heightTolerance, false, job);
  }

  /**
   * Returns the mesh as {@link #polygons} if it has gap links, and else as it is. It comes before
   * {@link Cutter}, since the faces that bridge the gaps must be cut too.
   */
  public static NavMesh withoutGaps(NavMesh mesh, double heightTolerance, Job job) {
    boolean hasGaps = mesh.links().stream().anyMatch(link -> link.kind() == Link.Kind.GAP);
    return hasGaps ? polygons(mesh, heightTolerance, job) : mesh;
  }

  private static NavMesh conform(
      NavMesh mesh, double heightTolerance, boolean onlyTriangles, Job job) {
    BitSet kept = withArea(mesh, job);
    if (kept.cardinality() == mesh.polygonCount() && isDone(mesh)) {
      return mesh.filtered(polygon -> true); // The copy has no unused vertices.
    }
    Faces faces = faces(mesh, kept, heightTolerance, onlyTriangles, job);
    return build(mesh, Face.separated(faces.list, faces.vertices), faces.vertices, kept);
  }

  /** Says whether a mesh is one of conforming triangles already, as most large ones are. */
  private static boolean isDone(NavMesh mesh) {
    List<int[]> rings = new ArrayList<>();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      if (mesh.cornerCount(polygon) > 3 || !mesh.surface(polygon).equals(Surface.FLAT)) {
        return false;
      }
      rings.add(
          new int[] {mesh.vertex(polygon, 0), mesh.vertex(polygon, 1), mesh.vertex(polygon, 2)});
    }
    Sides sides = new Sides(rings, mesh.vertexCount());
    Portals portals = mesh.portals();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      int portal = portals.first(polygon);
      for (int edge = 0; edge < 3; edge++) {
        int a = mesh.vertex(polygon, edge);
        int b = mesh.vertex(polygon, edge + 1);
        for (int twin : sides.between(b, a)) {
          if (portal == portals.end(polygon)
              || portals.target(portal) != sides.ringOf(twin)
              || !Edge.of(mesh, polygon, edge).isSpannedBy(portals, portal++)) {
            return false;
          }
        }
        if (sides.between(a, b).length > 1) {
          return false;
        }
      }
      if (portal != portals.end(polygon)) {
        return false;
      }
    }
    return mesh.links().stream().noneMatch(link -> link.kind() == Link.Kind.GAP);
  }

  private static Faces faces(
      NavMesh mesh, BitSet kept, double heightTolerance, boolean onlyTriangles, Job job) {
    Doors doors = DoorPlan.of(mesh, kept::get, job);
    double tolerance = Math.max(heightTolerance, doors.snap() / 1000);
    Outlines outlines = new Outlines(mesh, kept::get, doors, tolerance);
    List<Vec3> vertices = outlines.vertices();
    List<Face> faces = new ArrayList<>();
    for (int polygon = kept.nextSetBit(0); polygon >= 0; polygon = kept.nextSetBit(polygon + 1)) {
      Outlines.Outline outline = outlines.of(polygon);
      List<Vec3> points = new ArrayList<>();
      for (int vertex : outline.vertices()) {
        points.add(vertices.get(vertex));
      }
      if (points.size() >= 3) {
        Relief relief = new Relief(mesh, polygon, points, tolerance, 2 * doors.snap());
        for (int[] corners : relief.faces(outline.lift(), onlyTriangles)) {
          faces.add(face(polygon, corners, outline, vertices.size()));
        }
        vertices.addAll(points.subList(outline.vertices().length, points.size()));
        job.require(Limit.TRIANGLES, faces.size(), "The mesh");
      }
    }
    return new Faces(faces, vertices);
  }

  private static BitSet withArea(NavMesh mesh, Job job) {
    BitSet kept = new BitSet();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      double perimeter = 0;
      for (Edge edge : Edge.all(mesh, polygon)) {
        perimeter += edge.length();
      }
      kept.set(polygon, mesh.planArea(polygon) > NO_WIDTH * perimeter * perimeter);
    }
    if (kept.cardinality() < mesh.polygonCount()) {
      job.note(
          "Left out "
              + Numbers.count(mesh.polygonCount() - kept.cardinality(), "polygon")
              + " with no area.");
    }
    return kept;
  }

  /** Turns positions among an outline's points into vertices. Inner points follow the outline's. */
  private static Face face(int polygon, int[] corners, Outlines.Outline outline, int firstInner) {
    int count = outline.vertices().length;
    int[] vertices = new int[corners.length];
    int[] keys = new int[corners.length];
    for (int i = 0; i < corners.length; i++) {
      int at = corners[i];
      vertices[i] = at < count ? outline.vertices()[at] : firstInner + at - count;
      boolean onOutline = at < count && corners[(i + 1) % corners.length] == (at + 1) % count;
      keys[i] = onOutline ? outline.keys()[at] : Face.insideKey(polygon);
    }
    return new Face(polygon, vertices, keys);
  }

  private static NavMesh build(NavMesh source, List<Face> faces, List<Vec3> vertices, BitSet kept) {
    MeshBuilder out = NavMesh.builder(source.frame());
    for (Vec3 vertex : vertices) {
      out.planVertex(vertex.x(), vertex.y(), vertex.z());
    }
    Pieces pieces = new Pieces(source, out);
    for (Face face : faces) {
      pieces.add(face.polygon(), face.vertices());
    }
    out.joinSharedEdges();
    pieces.addLinks(
        source.links().stream().filter(link -> link.kind() != Link.Kind.GAP).toList(), kept::get);
    return out.build();
  }
}
