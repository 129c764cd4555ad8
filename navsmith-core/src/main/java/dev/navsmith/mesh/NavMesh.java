package dev.navsmith.mesh;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Triangles;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.Internal;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A navigation mesh of any game. Immutable, and safe to share between threads.
 *
 * <p>Polygons are numbered from 0. Each is convex and counter-clockwise in plan, and polygons may
 * lie above one another. Corners may be in line, and as games ship them, a few polygons have no
 * area or are turned over by a rounding error. Edge k runs from corner k to the next corner.
 *
 * <p>Only <b>portals</b> and <b>links</b> say where one can go; shared vertices mean nothing. A
 * portal leads in one direction across a stretch of an edge, into a polygon that has the same
 * stretch on its border in plan. The heights on its two sides may differ by a step. The rest of an
 * edge is a wall.
 *
 * <p>A {@link Vec3} or {@link Box} is in the game's coordinates; loose numbers are in plan space
 * (see {@link dev.navsmith.geometry}).
 */
public final class NavMesh {
  private final Frame frame;
  private final double[] coordinates;
  private final int[] firstCorner;
  private final int[] corners;
  private final Surface[] surfaces;
  private final List<List<String>> tags;
  private final List<Patch> patches;
  private final int[] patchOf;
  private final int[] ids;
  private final Portals portals;
  private final List<Link> links;
  private final Box cornerBox;
  private volatile @Nullable Box bounds;
  private volatile @Nullable PolygonIndex index;

  NavMesh(MeshBuilder builder) {
    frame = builder.frame;
    coordinates = builder.coordinates.toArray();
    firstCorner = builder.firstCorner.toArray();
    corners = builder.corners.toArray();
    surfaces = builder.surfaces.toArray(Surface[]::new);
    tags = List.copyOf(builder.tags);
    patches = List.copyOf(builder.patches.keySet());
    patchOf = builder.patchOf.toArray();
    ids = builder.ids.toArray();
    portals = builder.portals.build(this);
    links = List.copyOf(builder.links);
    Box box = Box.EMPTY;
    for (int vertex : corners) {
      Vec3 point = new Vec3(x(vertex), y(vertex), height(vertex));
      box = box.contains(point) ? box : box.including(point);
    }
    cornerBox = box;
  }

  /** Starts a mesh whose points are given in a frame. */
  public static MeshBuilder builder(Frame frame) {
    return new MeshBuilder(frame);
  }

  /** Returns how the mesh's coordinates lie in the world. */
  public Frame frame() {
    return frame;
  }

  /** Returns the box around all ground. */
  public Box bounds() {
    Box known = bounds;
    if (known == null) {
      Box box = cornerBox;
      for (int polygon = 0; polygon < polygonCount(); polygon++) {
        box = Polygons.withHills(box, this, polygon);
      }
      known = frame.fromPlan(box);
      bounds = known;
    }
    return known;
  }

  /**
   * Returns the box around all corners, in plan space. Unlike {@link #bounds}, it costs nothing.
   */
  @Internal
  public Box cornerBox() {
    return cornerBox;
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return coordinates.length / 3;
  }

  /** Returns a vertex's x in plan space. */
  public double x(int vertex) {
    return coordinates[3 * vertex];
  }

  /** Returns a vertex's y in plan space. */
  public double y(int vertex) {
    return coordinates[3 * vertex + 1];
  }

  /** Returns a vertex's height. */
  public double height(int vertex) {
    return coordinates[3 * vertex + 2];
  }

  /** Returns a vertex in the game's coordinates. */
  public Vec3 position(int vertex) {
    return frame.fromPlan(x(vertex), y(vertex), height(vertex));
  }

  /** Returns the number of polygons. */
  public int polygonCount() {
    return ids.length;
  }

  /** Returns the number of a polygon's corners, which is at least 3. */
  public int cornerCount(int polygon) {
    return firstCorner[polygon + 1] - firstCorner[polygon];
  }

  /** Returns the vertex at a corner. Corner {@code cornerCount} is corner 0 again. */
  public int vertex(int polygon, int corner) {
    int at = firstCorner[polygon] + corner;
    return corners[at == firstCorner[polygon + 1] ? firstCorner[polygon] : at];
  }

  /** Returns the height of a polygon's ground at a point of it, given in plan space. */
  public double heightAt(int polygon, double x, double y) {
    return surfaces[polygon].height(this, polygon, x, y);
  }

  /** Returns the point of a polygon's ground over a point in plan space. */
  public Vec3 pointAt(int polygon, double x, double y) {
    return frame.fromPlan(x, y, heightAt(polygon, x, y));
  }

  /** Returns the point of a polygon's ground over the mean of its corners. */
  public Vec3 centre(int polygon) {
    double x = 0;
    double y = 0;
    for (int at = firstCorner[polygon]; at < firstCorner[polygon + 1]; at++) {
      x += x(corners[at]);
      y += y(corners[at]);
    }
    return pointAt(polygon, x / cornerCount(polygon), y / cornerCount(polygon));
  }

  /**
   * Returns a polygon's ground as counter-clockwise triangles: x, y, height of each corner in plan
   * space.
   */
  public double[] triangles(int polygon) {
    return surfaces[polygon].triangles(this, polygon);
  }

  /** Returns what gives a polygon its heights. */
  @Internal
  public Surface surface(int polygon) {
    return surfaces[polygon];
  }

  /** Returns a polygon's area as seen from above. */
  public double planArea(int polygon) {
    int a = vertex(polygon, 0);
    double twice = 0;
    for (int at = firstCorner[polygon] + 2; at < firstCorner[polygon + 1]; at++) {
      int b = corners[at - 1];
      int c = corners[at];
      twice += Plane.cross(x(a), y(a), x(b), y(b), x(c), y(c));
    }
    return Math.abs(twice) / 2;
  }

  /** Returns the area of the mesh as seen from above, each storey counted. */
  public double planArea() {
    return IntStream.range(0, polygonCount()).mapToDouble(this::planArea).sum();
  }

  /** Returns a polygon's area along the ground. */
  public double area(int polygon) {
    double[] t = triangles(polygon);
    double twice = 0;
    for (int i = 0; i < t.length; i += 9) {
      twice += Triangles.normal(t, i).length();
    }
    return twice / 2;
  }

  /** Returns the area of the mesh along the ground. */
  public double area() {
    return IntStream.range(0, polygonCount()).mapToDouble(this::area).sum();
  }

  /** Returns a polygon's tags; see {@link Tags}. */
  public List<String> tags(int polygon) {
    return tags.get(polygon);
  }

  /** Returns the groups in which the files keep their polygons. */
  public List<Patch> patches() {
    return patches;
  }

  /** Returns the position of a polygon's patch in {@link #patches}. */
  public int patchOf(int polygon) {
    return patchOf[polygon];
  }

  /** Returns the number in a polygon's id, without the prefix of its patch. */
  @Internal
  public int number(int polygon) {
    return ids[polygon];
  }

  /** Returns a polygon's file and its id there. */
  public Origin origin(int polygon) {
    Patch patch = patches.get(patchOf[polygon]);
    return new Origin(patch.file(), patch.idPrefix() + Integer.toUnsignedString(ids[polygon]));
  }

  /** Returns the portals. */
  public Portals portals() {
    return portals;
  }

  /** Returns the links. */
  public List<Link> links() {
    return links;
  }

  /** Returns the index that finds polygons by place. It is built on first use. */
  @Internal
  public PolygonIndex index() {
    PolygonIndex known = index;
    if (known == null) {
      known = new PolygonIndex(this);
      index = known;
    }
    return known;
  }

  /** Returns the same mesh, at the same real size, in another game's coordinates. */
  public NavMesh in(Frame other) {
    return other.equals(frame)
        ? this
        : transformed(other, frame.metresPerUnit() / other.metresPerUnit(), Vec3.ZERO);
  }

  /**
   * Returns the mesh turned into another frame, its numbers scaled, and then moved in that frame.
   */
  public NavMesh transformed(Frame other, double scale, Vec3 move) {
    return new MeshCopy(this, other, scale, move).of(polygon -> true);
  }

  /** Returns the polygons that pass a test, in order, with the portals and links among them. */
  public NavMesh filtered(IntPredicate keep) {
    return new MeshCopy(this, frame, 1, Vec3.ZERO).of(keep);
  }
}
