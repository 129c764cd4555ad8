package dev.navsmith.valve;

import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds where bots cannot go or cannot return: islands, one-way traps, and climbs that are too
 * high.
 */
final class Reach {
  private final NavMesh mesh;
  private final Flaws flaws;
  private final Islands islands;

  private Reach(NavMesh mesh, Flaws flaws) {
    this.mesh = mesh;
    this.flaws = flaws;
    islands = Islands.of(mesh);
  }

  static void check(NavMesh mesh, double highestClimb, Flaws flaws) {
    if (mesh.polygonCount() > 0) {
      Reach reach = new Reach(mesh, flaws);
      reach.islands();
      reach.traps();
      reach.climbs(highestClimb);
    }
  }

  private void islands() {
    int[] islandOf = IntStream.range(0, mesh.polygonCount()).map(islands::islandOf).toArray();
    groupsBySize(islandOf).stream()
        .skip(1)
        .forEach(
            group ->
                report(
                    Flaw.ISLAND,
                    group[0],
                    "Nothing joins " + describe(group) + " to the largest part of the mesh."));
  }

  /**
   * A trap is a group that can be entered but not left, and that is not the largest on its island.
   */
  private void traps() {
    int[] component = Islands.graph(mesh).strongComponents();
    BitSet canLeave = new BitSet();
    for (int from = 0; from < component.length; from++) {
      for (int portal = mesh.portals().first(from); portal < mesh.portals().end(from); portal++) {
        if (component[mesh.portals().target(portal)] != component[from]) {
          canLeave.set(component[from]);
        }
      }
    }
    mesh.links().stream()
        .filter(link -> component[link.from()] != component[link.to()])
        .forEach(link -> canLeave.set(component[link.from()]));
    Set<Integer> islandsMet = new HashSet<>();
    for (int[] group : groupsBySize(component)) {
      boolean isLargest = islandsMet.add(islands.islandOf(group[0]));
      if (!isLargest && !canLeave.get(component[group[0]])) {
        report(Flaw.TRAP, group[0], "There is a way into " + describe(group) + ", but none out.");
      }
    }
  }

  private void climbs(double highest) {
    for (Link link : mesh.links()) {
      double rise = link.end().z() - link.start().z();
      if (link.kind() == Link.Kind.JUMP && rise > highest) {
        flaws.found(
            Flaw.HIGH_CLIMB,
            name(link.from()),
            link.start(),
            "Its connection to "
                + name(link.to())
                + " rises by "
                + Numbers.text(rise, 1)
                + ", and a jump reaches "
                + Numbers.text(highest, 1)
                + ".");
      }
    }
  }

  /** Returns the polygons of each label, the group of most polygons first. */
  private static List<int[]> groupsBySize(int[] labels) {
    int count = Arrays.stream(labels).max().orElse(-1) + 1;
    return IntStream.range(0, count)
        .mapToObj(Buckets.of(labels, count)::get)
        .sorted(
            Comparator.<int[]>comparingInt(group -> -group.length)
                .thenComparingInt(group -> group[0]))
        .toList();
  }

  private static String describe(int[] group) {
    return group.length == 1 ? "this area" : "this group of " + Numbers.count(group.length, "area");
  }

  private void report(Flaw flaw, int polygon, String problem) {
    flaws.found(flaw, name(polygon), mesh.centre(polygon), problem);
  }

  private String name(int polygon) {
    return "area " + mesh.origin(polygon).id();
  }
}
