package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import dev.navsmith.mesh.Spot;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries every straight line between the ends and middles of portals and links, on a Z-up mesh. */
final class BruteForce {
  private static final double NEAR = 1e-7;

  private final NavMesh mesh;
  private final List<Spot> nodes;
  private final Map<Spot, List<Spot>> visible = new HashMap<>();

  private final Map<Vec3, Set<Integer>> holders = new HashMap<>();

  BruteForce(NavMesh mesh, List<Spot> ends) {
    this.mesh = mesh;
    Set<Spot> all = new LinkedHashSet<>();
    ends.forEach(end -> all.add(flat(end.polygon(), end.point())));
    Portals portals = mesh.portals();
    for (int portal = 0; portal < portals.count(); portal++) {
      Vec3 a = new Vec3(portals.ax(portal), portals.ay(portal), 0);
      Vec3 b = new Vec3(portals.bx(portal), portals.by(portal), 0);
      for (Vec3 point : List.of(a, a.towards(b, 0.5), b)) {
        all.add(flat(portals.target(portal), point));
      }
    }
    for (Link link : mesh.links()) {
      all.add(flat(link.from(), link.start()));
      all.add(flat(link.to(), link.end()));
    }
    nodes = List.copyOf(all);
  }

  /** Returns the length of the shortest route to each goal that turns only at those points. */
  ToDoubleFunction<Spot> from(Spot start) {
    Map<Spot, Double> open = new LinkedHashMap<>(Map.of(flat(start.polygon(), start.point()), 0.0));
    Map<Spot, Double> done = new HashMap<>();
    while (!open.isEmpty()) {
      Spot at = Collections.min(open.entrySet(), Map.Entry.comparingByValue()).getKey();
      double distance = open.remove(at);
      done.put(at, distance);
      for (Spot next : visible.computeIfAbsent(at, this::successors)) {
        if (!done.containsKey(next)) {
          open.merge(next, distance + at.point().distanceTo(next.point()), Math::min);
        }
      }
    }
    return goal -> done.getOrDefault(flat(goal.polygon(), goal.point()), Double.POSITIVE_INFINITY);
  }

  /** Says whether a route's waypoints and links can be followed from one spot to the other. */
  boolean canFollow(Route route, Spot from, Spot to) {
    return canFollow(route.points(), route.links(), Set.of(from.polygon()), to.polygon());
  }

  private boolean canFollow(List<Vec3> points, List<Link> links, Set<Integer> polygons, int goal) {
    Set<Integer> here = new HashSet<>();
    polygons.forEach(polygon -> here.addAll(walk(polygon, points.get(0), points.get(0))));
    if (points.size() == 1) {
      return links.isEmpty() && here.contains(goal);
    }
    List<Vec3> rest = points.subList(1, points.size());
    if (!links.isEmpty()
        && links.get(0).start().equals(points.get(0))
        && links.get(0).end().equals(rest.get(0))) {
      return here.contains(links.get(0).from())
          && canFollow(rest, links.subList(1, links.size()), Set.of(links.get(0).to()), goal);
    }
    Set<Integer> there = new HashSet<>();
    here.forEach(polygon -> there.addAll(walk(polygon, points.get(0), rest.get(0))));
    return canFollow(rest, links, there, goal);
  }

  private List<Spot> successors(Spot from) {
    Map<Vec3, Set<Integer>> arrivals = new HashMap<>();
    Stream<Spot> walked =
        nodes.stream()
            .filter(
                to ->
                    arrivals
                        .computeIfAbsent(
                            to.point(), point -> walk(from.polygon(), from.point(), point))
                        .contains(to.polygon()));
    Stream<Spot> linked =
        mesh.links().stream()
            .filter(link -> from.equals(flat(link.from(), link.start())))
            .map(link -> flat(link.to(), link.end()));
    return Stream.concat(walked, linked).toList();
  }

  /** Returns the polygons in which a straight walk can end. */
  Set<Integer> walk(int polygon, Vec3 from, Vec3 to) {
    Map<Integer, Double> entered = new HashMap<>();
    enter(polygon, 0, from, to, entered);
    entered.keySet().removeIf(end -> !holders.computeIfAbsent(to, this::holders).contains(end));
    return entered.keySet();
  }

  private Set<Integer> holders(Vec3 point) {
    return IntStream.range(0, mesh.polygonCount())
        .filter(
            polygon ->
                distance(mesh.index().closest(polygon, point.x(), point.y()).point(), point)
                    <= NEAR)
        .boxed()
        .collect(Collectors.toSet());
  }

  private void enter(int polygon, double at, Vec3 from, Vec3 to, Map<Integer, Double> entered) {
    if (entered.getOrDefault(polygon, 2.0) <= at) {
      return;
    }
    entered.put(polygon, at);
    Portals portals = mesh.portals();
    for (int portal = portals.first(polygon); portal < portals.end(polygon); portal++) {
      Vec3 a = new Vec3(portals.ax(portal), portals.ay(portal), 0);
      Vec3 b = new Vec3(portals.bx(portal), portals.by(portal), 0);
      double sideA = Plane.cross(from.x(), from.y(), to.x(), to.y(), a.x(), a.y());
      double sideB = Plane.cross(from.x(), from.y(), to.x(), to.y(), b.x(), b.y());
      if (Math.min(sideA, sideB) > 100 * NEAR || Math.max(sideA, sideB) < -100 * NEAR) {
        continue;
      }
      double before = Plane.cross(a.x(), a.y(), b.x(), b.y(), from.x(), from.y());
      double after = Plane.cross(a.x(), a.y(), b.x(), b.y(), to.x(), to.y());
      for (double t :
          new double[] {at, 1, along(from, to, a), along(from, to, b), before / (before - after)}) {
        if (t >= at - NEAR && t <= 1) {
          Vec3 point = from.towards(to, t);
          if (distance(a.towards(b, along(a, b, point)), point) < NEAR) {
            enter(portals.target(portal), Math.max(t, at), from, to, entered);
          }
        }
      }
    }
  }

  private static double along(Vec3 a, Vec3 b, Vec3 point) {
    return Plane.along(a.x(), a.y(), b.x(), b.y(), point.x(), point.y());
  }

  private static double distance(Vec3 a, Vec3 b) {
    return Plane.distance(a.x(), a.y(), b.x(), b.y());
  }

  private static Spot flat(int polygon, Vec3 point) {
    return new Spot(polygon, new Vec3(point.x(), point.y(), 0));
  }
}
