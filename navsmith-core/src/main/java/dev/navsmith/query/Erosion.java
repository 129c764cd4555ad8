package dev.navsmith.query;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.mesh.Spot;
import dev.navsmith.mesh.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mesh cut back from its walls, so that a point on it can be the centre of a round agent. Each
 * polygon falls into convex pieces, whose {@link NavMesh#number} is the polygon's.
 */
final class Erosion {
  /** A circle is drawn as a polygon with so many sides round it. */
  private static final int SIDES = 12;

  /** Leaves a thin passage in a door that is exactly as wide as the agent. */
  private static final double SQUEEZE = 1 - 1e-6;

  /** Walls further above or below a polygon than this, in metres, are of another storey. */
  private static final double STOREY = 1.5;

  /** How far, in radii, a spot or the end of a link is moved to get clear of the walls. */
  private static final double FURTHEST_MOVE = 3;

  private final NavMesh outer;
  private final Gates gates;
  private final List<Gates> openings;
  private final Probe probe;
  private final double radius;

  /** The box around the ground of each outer polygon, in plan space. */
  private final Box[] boxes;

  private final List<Convex> pieces = new ArrayList<>();
  private final int[] firstPiece;

  private final NavMesh mesh;

  Erosion(NavMesh outer, double radius) {
    this.outer = outer;
    this.radius = radius * SQUEEZE;
    gates = new Gates(outer, new Rules(outer, Agent.standard()));
    openings = Stream.of(gates, gates.reversed()).distinct().toList();
    probe = new Probe(gates);
    boxes = new Box[outer.polygonCount()];
    Arrays.setAll(boxes, polygon -> Polygons.box(outer, polygon));
    firstPiece = new int[outer.polygonCount() + 1];
    List<List<Stretch>> walls =
        IntStream.range(0, outer.polygonCount())
            .mapToObj(polygon -> Stretch.walls(polygon, openings))
            .toList();
    MeshBuilder out = NavMesh.builder(outer.frame()).surface(new Inherited(outer));
    for (int polygon = 0; polygon < outer.polygonCount(); polygon++) {
      out.tags(outer.tags(polygon));
      for (Convex piece : cut(polygon, walls)) {
        pieces.add(piece);
        out.polygon(polygon, vertices(polygon, piece, out));
      }
      firstPiece[polygon + 1] = pieces.size();
    }
    new PieceJoiner(gates, pieces, firstPiece, out).join();
    outer.links().forEach(link -> addLink(link, out));
    mesh = out.build();
  }

  NavMesh mesh() {
    return mesh;
  }

  /** Returns the nearest spot of a piece that one can walk to from an outer spot, or null. */
  @Nullable Spot inner(Spot spot) {
    Place place = Place.of(outer, spot);
    double least = FURTHEST_MOVE * radius;
    Spot best = null;
    for (int polygon : probe.within(spot.polygon(), place.x(), place.y(), least).toArray()) {
      for (int piece = firstPiece[polygon]; piece < firstPiece[polygon + 1]; piece++) {
        Convex.Corner nearest = pieces.get(piece).nearest(place.x(), place.y());
        double distance = Plane.distance(place.x(), place.y(), nearest.x(), nearest.y());
        if (distance < least) {
          least = distance;
          best = new Spot(piece, outer.pointAt(polygon, nearest.x(), nearest.y()));
        }
      }
    }
    return best;
  }

  private int[] vertices(int polygon, Convex piece, MeshBuilder out) {
    return piece.corners().stream()
        .mapToInt(corner -> out.vertex(outer.pointAt(polygon, corner.x(), corner.y())))
        .toArray();
  }

  private void addLink(Link link, MeshBuilder out) {
    Spot start = inner(new Spot(link.from(), link.start()));
    Spot end = inner(new Spot(link.to(), link.end()));
    if (start != null && end != null) {
      out.link(
          new Link(
              start.polygon(),
              end.polygon(),
              start.point(),
              end.point(),
              link.kind(),
              link.tags()));
    }
  }

  /**
   * Stops once nothing is left, or a very wide agent would search the whole mesh for each polygon.
   */
  private List<Convex> cut(int polygon, List<List<Stretch>> walls) {
    Box box = boxes[polygon];
    List<Convex> left = new ArrayList<>(List.of(Convex.of(outer, polygon)));
    probe.flood(
        polygon,
        gate -> leadsNear(gate, box),
        near -> {
          if (isSameStorey(box, boxes[near])) {
            walls.get(near).forEach(wall -> cutBack(left, box, wall));
          }
          return !left.isEmpty();
        });
    return left;
  }

  private boolean isSameStorey(Box box, Box other) {
    double storey = STOREY / outer.frame().metresPerUnit();
    return other.min().z() <= box.max().z() + storey && other.max().z() >= box.min().z() - storey;
  }

  /** Takes the surroundings of a wall out of the pieces in a box. */
  private void cutBack(List<Convex> left, Box box, Stretch wall) {
    if (isNear(box, wall.ax(), wall.ay(), wall.bx(), wall.by())) {
      List<Convex.Side> sides = surroundings(wall);
      List<Convex> before = List.copyOf(left);
      left.clear();
      before.forEach(piece -> piece.subtract(sides, gates.tolerance / 10, left));
    }
  }

  /** What lies beyond a one-way gate is on another level, and its walls are not in the way. */
  private boolean leadsNear(int gate, Box box) {
    return isNear(
            box, gates.x(2 * gate), gates.y(2 * gate), gates.x(2 * gate + 1), gates.y(2 * gate + 1))
        && outer.portals().between(gates.target[gate], gates.source[gate]) >= 0;
  }

  private boolean isNear(Box box, double ax, double ay, double bx, double by) {
    double reach = radius / Math.cos(Math.PI / SIDES);
    return Math.max(ax, bx) + reach >= box.min().x()
        && Math.min(ax, bx) - reach <= box.max().x()
        && Math.max(ay, by) + reach >= box.min().y()
        && Math.min(ay, by) - reach <= box.max().y();
  }

  /** Returns the sides that enclose all points within the radius of a wall, the long ones first. */
  private List<Convex.Side> surroundings(Stretch wall) {
    double dx = (wall.bx() - wall.ax()) / wall.length();
    double dy = (wall.by() - wall.ay()) / wall.length();
    List<Convex.Side> sides = new ArrayList<>();
    for (int i = 0; i < SIDES / 2; i++) {
      double cos = StrictMath.cos(2 * Math.PI * i / SIDES);
      double sin = StrictMath.sin(2 * Math.PI * i / SIDES);
      for (int sign = 1; sign >= -1; sign -= 2) {
        double nx = sign * (dx * sin - dy * cos);
        double ny = sign * (dx * cos + dy * sin);
        double furthest =
            Math.max(nx * wall.ax() + ny * wall.ay(), nx * wall.bx() + ny * wall.by());
        sides.add(new Convex.Side(nx, ny, furthest + radius));
      }
    }
    return sides;
  }

  /** The ground of a piece is that of its polygon. */
  private record Inherited(NavMesh outer) implements Surface {
    @Override
    public double height(NavMesh mesh, int polygon, double x, double y) {
      return outer.heightAt(mesh.number(polygon), x, y);
    }

    /** These reach beyond the piece, which does no harm in following a line across it. */
    @Override
    public double[] triangles(NavMesh mesh, int polygon) {
      return outer.triangles(mesh.number(polygon));
    }

    @Override
    public boolean isSurelyBetween(NavMesh mesh, int polygon, double low, double high) {
      int whole = mesh.number(polygon);
      return outer.surface(whole).isSurelyBetween(outer, whole, low, high);
    }
  }
}
