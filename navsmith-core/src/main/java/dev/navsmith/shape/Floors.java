package dev.navsmith.shape;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Polyline;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.Patch;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The faces of soups that can be stood on: welded, turned upward, convex, and each only once. */
final class Floors {
  /** The cosine of 89.7 degrees. Games ship walkable triangles that are nearly so steep. */
  private static final double STEEPEST = 0.005;

  /** Beyond this, a double no longer tells neighbouring vertices apart. */
  private static final double FARTHEST = 1e12;

  /** Vertices are welded only when far closer than edges are joined, to spare thin triangles. */
  private static final double WELDING = 0.01;

  private record Floor(int[] ring, String file, int number, Soup.Label label) {}

  private final double tolerance;
  private final Frame frame;
  private final Consumer<Flaw> flaws;
  private final Welder vertices;
  private final List<Floor> floors = new ArrayList<>();

  Floors(double tolerance, Frame frame, Consumer<Flaw> flaws) {
    this.tolerance = tolerance;
    this.frame = frame;
    this.flaws = flaws;
    vertices = new Welder(tolerance * WELDING);
  }

  void add(String file, Soup soup) {
    int[] welded = new int[soup.vertexCount()];
    Arrays.fill(welded, -1);
    IntList ring = new IntList();
    for (int face = 0; face < soup.faceCount(); face++) {
      ring.clear();
      for (int corner = 0; corner < soup.cornerCount(face); corner++) {
        int vertex = soup.vertex(face, corner);
        if (welded[vertex] < 0) {
          welded[vertex] =
              vertices.add(frame.toPlan(withinReach(soup.position(vertex), file, face)));
        }
        if (ring.isEmpty() || ring.get(ring.size() - 1) != welded[vertex]) {
          ring.add(welded[vertex]);
        }
      }
      if (ring.size() > 1 && ring.get(0) == ring.get(ring.size() - 1)) {
        ring.removeLast();
      }
      add(new Floor(ring.toArray(), file, face + 1, soup.label(face)));
    }
  }

  /** Adds the vertices and polygons to an empty builder, and returns the sides of the polygons. */
  Sides addTo(MeshBuilder mesh) {
    Sides sides = sides(floors);
    List<Floor> kept = new ArrayList<>();
    for (int i = 0; i < floors.size(); i++) {
      if (isDoubled(i, sides)) {
        report(Flaw.Kind.DOUBLED, floors.get(i));
      } else if (isTurnedSliver(i, sides)) {
        report(Flaw.Kind.DEGENERATE, floors.get(i));
      } else {
        kept.add(floors.get(i));
      }
    }
    for (int vertex = 0; vertex < vertices.count(); vertex++) {
      Vec3 point = vertices.point(vertex);
      mesh.planVertex(point.x(), point.y(), point.z());
    }
    Map<String, List<String>> tags = new HashMap<>();
    for (Floor floor : kept) {

      mesh.patch(new Patch(floor.file, Stitcher.patchName(floor.label), ""))
          .tags(tags.computeIfAbsent(floor.label.material(), MaterialNames::tags))
          .polygon(floor.number, floor.ring);
    }
    return kept.size() == floors.size() ? sides : sides(kept);
  }

  private void add(Floor face) {
    Vec3 normal = Polyline.normal(points(face.ring));
    if (normal.length() == 0) {
      report(Flaw.Kind.DEGENERATE, face);
    } else if (Math.abs(normal.z()) < STEEPEST * normal.length()) {
      report(isThin(face.ring) ? Flaw.Kind.DEGENERATE : Flaw.Kind.WALL, face);
    } else {
      if (normal.z() < 0) {
        report(Flaw.Kind.FLIPPED, face);
        turnOver(face.ring);
      }
      List<int[]> pieces = Rings.convexPieces(Rings.of(points(face.ring)));
      if (pieces.isEmpty()) {
        report(Flaw.Kind.DEGENERATE, face);
      }
      for (int[] piece : pieces) {
        Arrays.setAll(piece, corner -> face.ring[piece[corner]]);
        floors.add(new Floor(piece, face.file, face.number, face.label));
      }
    }
  }

  private boolean isDoubled(int floor, Sides sides) {
    int[] ring = floors.get(floor).ring;
    for (int side : sides.between(ring[0], ring[1])) {
      int other = sides.ringOf(side);
      if (other < floor && Arrays.equals(sorted(ring), sorted(floors.get(other).ring))) {
        return true;
      }
    }
    return false;
  }

  /** Says whether rounding has turned a sliver over, so that it lies on its neighbour. */
  private boolean isTurnedSliver(int floor, Sides sides) {
    int[] ring = floors.get(floor).ring;
    for (int i = 0; i < ring.length; i++) {
      for (int side : sides.between(ring[i], ring[(i + 1) % ring.length])) {
        int other = sides.ringOf(side);
        if (other != floor && !(isThin(ring) && isThin(floors.get(other).ring))) {
          return isThin(ring);
        }
      }
    }
    return false;
  }

  private boolean isThin(int[] ring) {
    List<Vec3> points = points(ring);
    return 2 * Polyline.normal(points).length() < tolerance * Polyline.perimeter(points);
  }

  private List<Vec3> points(int[] ring) {
    Vec3[] points = new Vec3[ring.length];
    Arrays.setAll(points, i -> vertices.point(ring[i]));
    return Arrays.asList(points);
  }

  private Sides sides(List<Floor> some) {
    return new Sides(some.stream().map(Floor::ring).toList(), vertices.count());
  }

  private void report(Flaw.Kind kind, Floor face) {
    flaws.accept(
        new Flaw(kind, face.file, face.number, frame.fromPlan(vertices.point(face.ring[0]))));
  }

  /** Keeps the first corner first, and so a quad's diagonal where it was. */
  private static void turnOver(int[] ring) {
    for (int i = 1, j = ring.length - 1; i < j; i++, j--) {
      int corner = ring[i];
      ring[i] = ring[j];
      ring[j] = corner;
    }
  }

  private static int[] sorted(int[] ring) {
    int[] copy = ring.clone();
    Arrays.sort(copy);
    return copy;
  }

  private static Vec3 withinReach(Vec3 point, String file, int face) {
    if (!(point.length() <= FARTHEST)) {
      throw new NavsmithException(
              "face " + (face + 1),
              "a corner lies more than 10^12 units from the origin. Move or delete it.")
          .in(file);
    }
    return point;
  }
}
