package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.Heap;
import dev.navsmith.util.IntList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheap chain of gates and links, by A* over a few points of each gate. It needs nothing of
 * the geometry, so it finds a chain wherever there is one. One thread uses it at a time.
 */
final class CorridorSearch {
  /** Points on each gate: its ends and its middle. Each link is one more point, after those. */
  private static final int POINTS = 3;

  private static final int START = -1;

  private final Terrain terrain;
  private final Gates gates;
  private final Corners corners;
  private final Rules rules;
  private final Buckets linksFrom;
  private final int firstLink;
  private final Distances best;
  private final BitSet done = new BitSet();
  private final Heap open = new Heap();

  CorridorSearch(Terrain terrain) {
    this.terrain = terrain;
    gates = terrain.gates();
    corners = terrain.corners();
    rules = terrain.rules();
    linksFrom =
        Buckets.of(
            corners.links.stream().mapToInt(Link::from).toArray(), gates.mesh.polygonCount());
    firstLink = POINTS * gates.count();
    best = new Distances(firstLink + corners.links.size());
  }

  /** Returns a route, or null if there is none. */
  @Nullable Itinerary route(Place start, Place goal) {
    best.clear();
    done.clear();
    open.clear();
    leave(START, start.polygon(), start.x(), start.y(), goal);
    int last = START;
    double least =
        start.polygon() == goal.polygon()
            ? rest(goal, start.x(), start.y())
            : Double.POSITIVE_INFINITY;
    while (open.least() < least) {
      int point = open.remove();
      if (!done.get(point)) {
        done.set(point);
        int polygon = point < firstLink ? gates.target[point / POINTS] : link(point).to();
        if (polygon == goal.polygon() && best.get(point) + rest(goal, x(point), y(point)) < least) {
          least = best.get(point) + rest(goal, x(point), y(point));
          last = point;
        }
        leave(point, polygon, x(point), y(point), goal);
      }
    }
    return least < Double.POSITIVE_INFINITY ? pull(start, goal, last) : null;
  }

  private double rest(Place goal, double x, double y) {
    return rules.factor(goal.polygon()) * Plane.distance(x, y, goal.x(), goal.y());
  }

  private void leave(int from, int polygon, double x, double y, Place goal) {
    double cost = from == START ? 0 : best.get(from);
    double factor = rules.factor(polygon);
    int cameFrom = from != START && from < firstLink ? gates.source[from / POINTS] : -1;
    for (int point = POINTS * gates.first[polygon];
        point < POINTS * gates.first[polygon + 1];
        point++) {
      if (gates.target[point / POINTS] != cameFrom || rules.factor(cameFrom) > factor) {
        reach(point, cost + factor * Plane.distance(x, y, x(point), y(point)), from, goal);
      }
    }
    for (int link : linksFrom.get(polygon)) {
      int at = 2 * (corners.cornerCount + link);
      double walk = factor * Plane.distance(x, y, corners.entries[at], corners.entries[at + 1]);
      reach(firstLink + link, cost + walk + rules.cost(corners.links.get(link)), from, goal);
    }
  }

  private void reach(int point, double cost, int from, Place goal) {
    if (!done.get(point) && best.improve(point, cost, from)) {
      open.add(
          cost + rules.cheapest() * Plane.distance(x(point), y(point), goal.x(), goal.y()), point);
    }
  }

  /** Pulls the string between each two links of the chain that ends at a point. */
  private Itinerary pull(Place start, Place goal, int last) {
    Itinerary backwards = new Itinerary(goal.spot());
    IntList chain = new IntList();
    Place end = goal;
    for (int point = last; point != START; point = best.previous(point)) {
      if (point < firstLink) {
        chain.add(point / POINTS);
      } else {
        Link link = link(point);
        Place landing = Place.of(gates.mesh, new Spot(link.to(), link.end()));
        new Corridor(terrain, landing, chain, end).prependTurns(backwards);
        backwards.prepend(link);
        end = Place.of(gates.mesh, new Spot(link.from(), link.start()));
        chain.clear();
      }
    }
    new Corridor(terrain, start, chain, end).prependTurns(backwards);
    return backwards.prepend(start.spot());
  }

  private Link link(int point) {
    return corners.links.get(point - firstLink);
  }

  private double x(int point) {
    return point < firstLink
        ? gates.x(point / POINTS, point % POINTS / (POINTS - 1.0))
        : corners.exits[2 * (corners.cornerCount + point - firstLink)];
  }

  private double y(int point) {
    return point < firstLink
        ? gates.y(point / POINTS, point % POINTS / (POINTS - 1.0))
        : corners.exits[2 * (corners.cornerCount + point - firstLink) + 1];
  }
}
