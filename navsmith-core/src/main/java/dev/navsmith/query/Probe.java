package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.Heap;
import dev.navsmith.util.IntList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The questions that look only at the surroundings of a spot. None of them takes a link. */
final class Probe {
  private final Gates gates;
  private final NavMesh mesh;

  Probe(Gates gates) {
    this.gates = gates;
    mesh = gates.mesh;
  }

  /** Where a line leaves a polygon: the distance along it, and the edge, or -1 if it does not. */
  private record Exit(Walk.Step step, double distance, int edge) {}

  /** Of several storeys that hold the target, the line ends on the one nearest to its height. */
  Hit raycast(Place from, Vec3 target) {
    Vec3 to = mesh.frame().toPlan(target);
    Walk walk = new Walk(gates, from, to.x(), to.y());
    Exit last =
        Collections.min(
            walk.everywhere().stream().map(step -> exit(walk, step)).toList(),
            Comparator.comparingDouble((Exit exit) -> -exit.distance)
                .thenComparingDouble(exit -> spot(walk, exit).point().distanceTo(target)));
    boolean blocked = last.distance < walk.length;
    return new Hit(
        spot(walk, last),
        blocked,
        blocked && last.edge >= 0
            ? Outline.inwards(mesh, last.step.polygon(), last.edge)
            : Vec3.ZERO,
        last.step.chain().stream().map(Walk.Step::polygon).toList());
  }

  /** Goes straight if it can, and else as near as it gets within the circle round both points. */
  Spot move(Place from, Vec3 target) {
    Hit hit = raycast(from, target);
    if (!hit.blocked()) {
      return hit.spot();
    }
    Vec3 to = mesh.frame().toPlan(target);
    double radius = Plane.distance(from.x(), from.y(), to.x(), to.y()) / 2 + gates.tolerance;
    return Collections.min(
            within(from.polygon(), (from.x() + to.x()) / 2, (from.y() + to.y()) / 2, radius)
                .mapToObj(polygon -> Place.of(mesh, mesh.index().closest(polygon, to.x(), to.y())))
                .toList(),
            Comparator.comparingDouble(
                place -> Plane.distance(place.x(), place.y(), to.x(), to.y())))
        .spot();
  }

  Optional<Wall> nearestWall(Place from, double reach) {
    Heap open = new Heap();
    Set<Integer> seen = new HashSet<>();
    Stretch nearest = null;
    double least = reach;
    open.add(0, from.polygon());
    while (!open.isEmpty() && open.least() <= least) {
      int polygon = open.remove();
      if (!seen.add(polygon)) {
        continue;
      }
      for (Stretch wall : Stretch.walls(polygon, List.of(gates))) {
        double distance = wall.distance(from.x(), from.y());
        if (distance < least || (nearest == null && distance == least)) {
          nearest = wall;
          least = distance;
        }
      }
      for (int gate = gates.first[polygon]; gate < gates.first[polygon + 1]; gate++) {
        open.add(gates.distance(gate, from.x(), from.y()), gates.target[gate]);
      }
    }
    if (nearest == null) {
      return Optional.empty();
    }
    double at = nearest.along(from.x(), from.y());
    Spot foot =
        new Spot(nearest.polygon(), mesh.pointAt(nearest.polygon(), nearest.x(at), nearest.y(at)));
    return Optional.of(
        new Wall(foot, least, Outline.inwards(mesh, nearest.polygon(), nearest.edge())));
  }

  /** Returns a polygon, and those that one can walk to from it through gates that meet a circle. */
  IntStream within(int polygon, double x, double y, double radius) {
    IntStream.Builder found = IntStream.builder();
    flood(
        polygon,
        gate -> gates.distance(gate, x, y) <= radius,
        next -> {
          found.add(next);
          return true;
        });
    return found.build();
  }

  /**
   * Visits a polygon, and those that one can walk to from it through gates that are open, the
   * nearer ones first, for as long as the visitor returns true.
   */
  void flood(int polygon, IntPredicate open, IntPredicate visitor) {
    IntList found = new IntList();
    found.add(polygon);
    Set<Integer> seen = new HashSet<>(List.of(polygon));
    for (int i = 0; i < found.size() && visitor.test(found.get(i)); i++) {
      for (int gate = gates.first[found.get(i)]; gate < gates.first[found.get(i) + 1]; gate++) {
        if (open.test(gate) && seen.add(gates.target[gate])) {
          found.add(gates.target[gate]);
        }
      }
    }
  }

  private Spot spot(Walk walk, Exit exit) {
    int polygon = exit.step.polygon();
    return new Spot(polygon, mesh.pointAt(polygon, walk.x(exit.distance), walk.y(exit.distance)));
  }

  private Exit exit(Walk walk, Walk.Step step) {
    Exit exit = new Exit(step, step.distance(), -1);
    for (int edge = 0; edge < mesh.cornerCount(step.polygon()); edge++) {
      int a = mesh.vertex(step.polygon(), edge);
      int b = mesh.vertex(step.polygon(), edge + 1);
      double sideA = side(walk, a);
      double sideB = side(walk, b);
      double alongA = walk.along(mesh.x(a), mesh.y(a));
      double alongB = walk.along(mesh.x(b), mesh.y(b));
      boolean crosses =
          sideA < sideB; // If not, the line runs along the edge, and is not stopped by it.
      double at =
          crosses ? Plane.mix(alongA, alongB, sideA / (sideA - sideB)) : Math.max(alongA, alongB);
      if (sideA <= 0
          && sideB >= 0
          && at - exit.distance >= (crosses ? -gates.tolerance : gates.tolerance)) {
        double clamped =
            at >= walk.length - gates.tolerance ? walk.length : Math.max(at, exit.distance);
        exit = new Exit(step, clamped, crosses ? edge : -1);
      }
    }
    return exit;
  }

  private double side(Walk walk, int vertex) {
    double side = walk.beside(mesh.x(vertex), mesh.y(vertex));
    return Math.abs(side) <= gates.tolerance ? 0 : side;
  }
}
