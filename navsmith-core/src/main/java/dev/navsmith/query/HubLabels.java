package dev.navsmith.query;

import dev.navsmith.util.IntList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Each node knows its distance to a few hubs and from a few, so chosen that every shortest path
 * passes a hub that both its ends know. They are built by the pruned labelling of Akiba, Iwata and
 * Yoshida (2013).
 */
final class HubLabels implements Shortcuts {

  private final Labels toHubs;
  private final Labels fromHubs;

  private HubLabels(Labels toHubs, Labels fromHubs) {
    this.toHubs = toHubs;
    this.fromHubs = fromHubs;
  }

  /** Labels a graph, or returns nothing if that takes more entries than a limit. */
  static Optional<Shortcuts> of(
      Sightlines graph, boolean twoWay, double tolerance, long mostEntries) {
    int count = graph.nodeCount();
    Labels toHubs = new Labels(count);
    Labels fromHubs = twoWay ? toHubs : new Labels(count);
    PrunedTree forwards = new PrunedTree(graph, toHubs, fromHubs, tolerance);
    List<PrunedTree> trees =
        twoWay
            ? List.of(forwards)
            : List.of(forwards, new PrunedTree(graph.reversed(), fromHubs, toHubs, tolerance));
    IntList candidates = new IntList();
    IntStream.range(0, count).forEach(candidates::add);
    Random random = new Random(1);
    long entries = 0;
    int rank = 0;
    while (rank < count) {
      for (int hub : new HubChooser(forwards, candidates, count, random).choose()) {
        for (PrunedTree tree : trees) {
          entries += tree.label(hub, rank);
        }
        if (entries > mostEntries) {
          return Optional.empty();
        }
        rank++;
      }
    }
    toHubs.trim();
    fromHubs.trim();
    return Optional.of(new HubLabels(toHubs, fromHubs));
  }

  @Override
  public Finder finder() {
    Distances atHubs = new Distances(toHubs.sizes.length);
    IntList firstHalf = new IntList();
    return (sources, targets, goal, backwards) -> {
      spread(sources, atHubs);
      return meet(atHubs, targets, firstHalf, backwards);
    };
  }

  private void spread(Distances sources, Distances atHubs) {
    atHubs.clear();
    for (int i = 0; i < sources.reached().size(); i++) {
      int source = sources.reached().get(i);
      double before = sources.get(source);
      int[] hubs = toHubs.hubs[source];
      double[] distances = toHubs.distances[source];
      for (int entry = 0; entry < hubs.length; entry++) {
        atHubs.improve(hubs[entry], before + distances[entry], source);
      }
    }
  }

  private double meet(Distances atHubs, Distances targets, IntList firstHalf, IntList backwards) {
    double least = Double.POSITIVE_INFINITY;
    int bestHub = -1;
    int bestTarget = -1;
    for (int i = 0; i < targets.reached().size(); i++) {
      int target = targets.reached().get(i);
      double after = targets.get(target);
      int[] hubs = fromHubs.hubs[target];
      double[] distances = fromHubs.distances[target];
      for (int entry = 0; entry < hubs.length; entry++) {
        double total = atHubs.get(hubs[entry]) + distances[entry] + after;
        if (total < least) {
          least = total;
          bestHub = hubs[entry];
          bestTarget = target;
        }
      }
    }
    if (bestHub >= 0) {
      fromHubs.follow(bestTarget, bestHub, backwards);
      toHubs.follow(atHubs.previous(bestHub), bestHub, firstHalf);
      firstHalf.removeLast();
      while (!firstHalf.isEmpty()) {
        backwards.add(firstHalf.removeLast());
      }
    }
    return least;
  }
}
