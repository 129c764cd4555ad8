package dev.navsmith.silkroad;

import dev.navsmith.job.Job;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Carries a change of cells into the edges of the changed regions and of their neighbours. */
final class Seams {
  private Seams() {}

  /**
   * Returns all regions of a world with matching edges, in order. A note names each neighbour that
   * must change too and is not in the world.
   */
  static List<Site> settle(Atlas world, Predicate<Site> changed, Job job) {
    List<Site> settled =
        job.map("Joining edges", world.sites(), site -> settle(world, site, changed));
    Set<RegionId> absent = new TreeSet<>();
    for (int i = 0; i < settled.size(); i++) {
      if (changed.test(settled.get(i))) {
        absent.addAll(affected(world.sites().get(i).region(), settled.get(i).region()));
      }
    }
    absent.removeIf(id -> world.site(id).isPresent());
    if (!absent.isEmpty()) {
      job.note(
          "These neighbours must change too, but were not given: "
              + absent.stream().map(RegionId::fileName).collect(Collectors.joining(", "))
              + ". Their edges are now stale, which can crash a server. Put them in one folder with"
              + " the result, and run repair on it.");
    }
    return settled;
  }

  private static Site settle(Atlas world, Site site, Predicate<Site> changed) {
    if (changed.test(site)) {
      return site.with(Wiring.whole(world, site));
    }
    List<Side> facing =
        Side.ALL.stream()
            .filter(side -> world.neighbour(site, side).filter(changed).isPresent())
            .toList();
    return facing.isEmpty() ? site : site.with(Wiring.borders(world, site, facing));
  }

  /** Returns the regions that had a crossing to this one which is gone. */
  private static List<RegionId> affected(Region before, Region after) {
    Set<Crossing> kept = new HashSet<>(after.globalEdges());
    return before.globalEdges().stream()
        .filter(crossing -> !kept.contains(crossing))
        .map(Crossing::region1)
        .toList();
  }
}
