package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Triangles;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A route polygon by polygon: the straight piece of it on each, and the links between. */
final class Trail {
  /** The part of a walk that lies on one polygon, between two distances along it. */
  private record Piece(int polygon, Walk walk, double from, double to) {}

  private final Terrain terrain;
  private final NavMesh mesh;
  private final Itinerary itinerary;

  /** The pieces of the way from each stop to the next. A link has none. */
  private final List<List<Piece>> legs = new ArrayList<>();

  Trail(Terrain terrain, Itinerary itinerary) {
    this.terrain = terrain;
    this.itinerary = itinerary;
    mesh = terrain.mesh();
    for (int stop = 0; stop + 1 < itinerary.size(); stop++) {
      legs.add(itinerary.linkAfter(stop) == null ? pieces(stop) : List.of());
    }
  }

  /** Returns the polygons in order, without the loops that a turn on the spot can make. */
  IntStream polygons() {
    IntList polygons = new IntList();
    Map<Integer, Integer> positions = new HashMap<>();
    for (List<Piece> leg : legs) {
      if (leg.isEmpty()) {
        positions.clear();
      }
      for (Piece piece : leg) {
        int position = positions.computeIfAbsent(piece.polygon, unseen -> polygons.size());
        while (polygons.size() > position + 1) {
          positions.remove(polygons.removeLast());
        }
        if (polygons.size() == position) {
          polygons.add(piece.polygon);
        }
      }
    }
    return Arrays.stream(polygons.toArray());
  }

  /** Returns the length in plan, with each part counted as often as the agent's costs say. */
  double cost() {
    double cost = 0;
    for (int stop = 0; stop < legs.size(); stop++) {
      Link link = itinerary.linkAfter(stop);
      cost += link == null ? 0 : terrain.rules().cost(link);
      for (Piece piece : legs.get(stop)) {
        cost += (piece.to - piece.from) * terrain.rules().factor(piece.polygon);
      }
    }
    return cost;
  }

  /** Returns the route as a line that lies on the ground, with a point wherever it bends. */
  List<Vec3> groundPoints() {
    List<Vec3> points = new ArrayList<>(List.of(itinerary.stop(0).point()));
    for (int stop = 0; stop < legs.size(); stop++) {
      for (Piece piece : legs.get(stop)) {
        // A polygon that is only touched adds no step up and down again.
        if (piece.to - piece.from > 1e3 * terrain.gates().tolerance) {
          for (double at : breaks(piece)) {
            extend(points, mesh.pointAt(piece.polygon, piece.walk.x(at), piece.walk.y(at)));
          }
        }
      }
      if (legs.get(stop).isEmpty()) {
        extend(points, itinerary.stop(stop).point());
        extend(points, itinerary.stop(stop + 1).point());
      }
    }
    extend(points, itinerary.stop(legs.size()).point());
    return List.copyOf(points);
  }

  private List<Piece> pieces(int stop) {
    Place to = Place.of(mesh, itinerary.stop(stop + 1));
    Walk walk = new Walk(terrain.gates(), Place.of(mesh, itinerary.stop(stop)), to.x(), to.y());
    List<Walk.Step> steps = walk.to(to.polygon());
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      double end = i + 1 < steps.size() ? steps.get(i + 1).distance() : walk.length;
      pieces.add(new Piece(steps.get(i).polygon(), walk, steps.get(i).distance(), end));
    }
    return pieces;
  }

  /** Returns, in order, the ends of a piece and where it passes from one triangle to another. */
  private double[] breaks(Piece piece) {
    DoubleList breaks = new DoubleList();
    breaks.add(piece.from);
    breaks.add(piece.to);
    double[] t = mesh.triangles(piece.polygon);
    for (int a = 0; a < t.length && t.length > 9; a += 3) {
      int b = Triangles.next(a);
      double sideA = piece.walk.beside(t[a], t[a + 1]);
      double sideB = piece.walk.beside(t[b], t[b + 1]);
      if (sideA <= 0 && sideB > 0) {
        double share = sideA / (sideA - sideB);
        double at =
            piece.walk.along(Plane.mix(t[a], t[b], share), Plane.mix(t[a + 1], t[b + 1], share));
        if (at > piece.from && at < piece.to) {
          breaks.add(at);
        }
      }
    }
    double[] sorted = breaks.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Adds a point, in place of the last one if that lies on the straight way to it. */
  private void extend(List<Vec3> points, Vec3 point) {
    int last = points.size() - 1;
    if (last > 0) {
      Vec3 way = point.minus(points.get(last - 1));
      Vec3 part = points.get(last).minus(points.get(last - 1));
      double slack = 10 * terrain.gates().tolerance * way.length();
      if (part.cross(way).length() < slack
          && part.dot(way) >= -slack
          && part.dot(way) <= way.dot(way) + slack) {
        points.remove(last);
      }
    }
    if (!point.equals(points.get(points.size() - 1))) {
      points.add(point);
    }
  }
}
