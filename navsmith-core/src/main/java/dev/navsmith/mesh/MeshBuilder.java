package dev.navsmith.mesh;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import dev.navsmith.util.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Collects a {@link NavMesh}, whose rules the caller must keep. The patch, tags and surface that
 * are set apply to all polygons added after them.
 */
public final class MeshBuilder {
  private static final Patch UNNAMED = new Patch("", "mesh", "");

  final Frame frame;
  final DoubleList coordinates = new DoubleList();
  final IntList firstCorner = new IntList();
  final IntList corners = new IntList();
  final List<Surface> surfaces = new ArrayList<>();
  final List<List<String>> tags = new ArrayList<>();
  final Map<Patch, Integer> patches = new LinkedHashMap<>();
  final IntList patchOf = new IntList();
  final IntList ids = new IntList();
  final Portals.Builder portals = new Portals.Builder();
  final List<Link> links = new ArrayList<>();

  private final Map<List<String>, List<String>> knownTags = new HashMap<>();
  private Patch patch = UNNAMED;
  private int patchNumber = -1;
  private List<String> currentTags = List.of();
  private Surface surface = Surface.FLAT;

  MeshBuilder(Frame frame) {
    this.frame = frame;
    firstCorner.add(0);
  }

  /** Adds a vertex in the game's coordinates, and returns its number. */
  public int vertex(Vec3 point) {
    Vec3 plan = frame.toPlan(point);
    return planVertex(plan.x(), plan.y(), plan.z());
  }

  /** Adds a vertex in plan space, and returns its number. */
  public int planVertex(double x, double y, double height) {
    if (!Double.isFinite(x + y + height)) {
      throw new NavsmithException(
          "A vertex lies at " + frame.fromPlan(x, y, height) + ", which is not a finite position.");
    }
    coordinates.add(x, y, height);
    return coordinates.size() / 3 - 1;
  }

  /** Sets the patch of the polygons that follow. */
  public MeshBuilder patch(Patch next) {
    if (!next.equals(patch)) {
      patch = next;
      patchNumber = -1;
    }
    return this;
  }

  /** Sets the tags of the polygons that follow. */
  public MeshBuilder tags(List<String> next) {
    if (!next.equals(currentTags)) {
      currentTags = knownTags.computeIfAbsent(List.copyOf(next), same -> same);
    }
    return this;
  }

  /** Sets the surface of the polygons that follow. It starts as {@link Surface#FLAT}. */
  @Internal
  public MeshBuilder surface(Surface next) {
    surface = next;
    return this;
  }

  /**
   * Adds a polygon, and returns its number in the mesh.
   *
   * @param id the number by which its file knows it, unsigned
   * @param vertices its corners, counter-clockwise as seen from above
   */
  public int polygon(int id, int... vertices) {
    if (vertices.length < 3) {
      throw new IllegalArgumentException("A polygon needs 3 corners, not " + vertices.length);
    }
    for (int vertex : vertices) {
      corners.add(Objects.checkIndex(vertex, coordinates.size() / 3));
    }
    if (patchNumber < 0) {
      patchNumber = patches.computeIfAbsent(patch, unseen -> patches.size());
    }
    firstCorner.add(corners.size());
    surfaces.add(surface);
    tags.add(currentTags);
    patchOf.add(patchNumber);
    ids.add(id);
    return ids.size() - 1;
  }

  /** Returns the number of polygons so far, which is the number that the next one gets. */
  public int polygonCount() {
    return ids.size();
  }

  /** Opens a whole edge, in one direction. The polygon beyond may be added later. */
  public void portal(int from, int edge, int to) {
    requireEdge(from, edge);
    portals.add(from, edge, to);
  }

  /** Opens the stretch of an edge between two points of it, in any order, in one direction. */
  public void portal(int from, int edge, int to, Vec3 oneEnd, Vec3 otherEnd) {
    requireEdge(from, edge);
    requireFinite("portal", oneEnd, otherEnd);
    Vec3 start = corner(from, edge);
    Vec3 end = corner(from, edge + 1);
    Vec3 a = frame.toPlan(oneEnd);
    Vec3 b = frame.toPlan(otherEnd);
    double alongA = Plane.along(start.x(), start.y(), end.x(), end.y(), a.x(), a.y());
    double alongB = Plane.along(start.x(), start.y(), end.x(), end.y(), b.x(), b.y());
    if (alongA <= alongB) {
      portals.add(from, edge, to, alongA, a, b);
    } else {
      portals.add(from, edge, to, alongB, b, a);
    }
  }

  /**
   * Opens, both ways, every edge that two of the polygons so far have between the same two
   * vertices, in opposite directions. An edge that more than two polygons have is opened for one
   * pair at most.
   */
  public MeshBuilder joinSharedEdges() {
    Buckets byVertex = Buckets.of(corners.toArray(), coordinates.size() / 3);
    int[] owner = new int[corners.size()];
    for (int polygon = 0; polygon < polygonCount(); polygon++) {
      Arrays.fill(owner, firstCorner.get(polygon), firstCorner.get(polygon + 1), polygon);
    }
    BitSet joined = new BitSet();
    for (int at = 0; at < owner.length; at++) {
      int end = corners.get(next(owner[at], at));
      for (int i = byVertex.first()[end]; i < byVertex.first()[end + 1] && !joined.get(at); i++) {
        int other = byVertex.items()[i];
        if (owner[other] != owner[at]
            && !joined.get(other)
            && corners.get(next(owner[other], other)) == corners.get(at)) {
          joined.set(at);
          joined.set(other);
          portal(owner[at], at - firstCorner.get(owner[at]), owner[other]);
          portal(owner[other], other - firstCorner.get(owner[other]), owner[at]);
        }
      }
    }
    return this;
  }

  /** Adds a link. */
  public void link(Link link) {
    requireFinite("link", link.start(), link.end());
    links.add(link);
  }

  /** Returns the mesh. */
  public NavMesh build() {
    for (Link link : links) {
      Objects.checkIndex(link.from(), polygonCount());
      Objects.checkIndex(link.to(), polygonCount());
    }
    return new NavMesh(this);
  }

  private void requireEdge(int polygon, int edge) {
    Objects.checkIndex(edge, firstCorner.get(polygon + 1) - firstCorner.get(polygon));
  }

  private static void requireFinite(String what, Vec3 start, Vec3 end) {
    if (!start.isFinite() || !end.isFinite()) {
      throw new NavsmithException(
          "A "
              + what
              + " runs from "
              + start
              + " to "
              + end
              + ", which are not both finite positions.");
    }
  }

  private int next(int polygon, int at) {
    return at + 1 == firstCorner.get(polygon + 1) ? firstCorner.get(polygon) : at + 1;
  }

  /** Returns a corner in plan space. */
  private Vec3 corner(int polygon, int corner) {
    int first = firstCorner.get(polygon);
    int at = 3 * corners.get(first + corner % (firstCorner.get(polygon + 1) - first));
    return new Vec3(coordinates.get(at), coordinates.get(at + 1), coordinates.get(at + 2));
  }
}
