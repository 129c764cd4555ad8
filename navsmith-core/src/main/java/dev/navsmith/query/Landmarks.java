package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.Heap;
import dev.navsmith.util.IntList;
import dev.navsmith.util.UnionFind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A* on the visibility graph, guided by the distances from a few nodes far apart, as Goldberg and
 * Harrelson (2005) proposed. It is slower than {@link HubLabels}, but takes linear time and memory.
 */
final class Landmarks implements Shortcuts {
  /** The landmarks of each island. */
  private static final int COUNT = 16;

  /** An island of fewer nodes needs no landmarks. */
  private static final int SMALL_ISLAND = 100;

  private final Sightlines graph;
  private final double[] places;

  /** The distance to each node from each landmark of its island. */
  private final double[] distances;

  Landmarks(Sightlines graph, Corners corners) {
    this.graph = graph;
    places = corners.exits;
    distances = new double[COUNT * graph.nodeCount()];
    List<int[]> islands = islands(graph);
    Distances paths = new Distances(graph.nodeCount());
    double[] remoteness = new double[graph.nodeCount()];
    // The first landmark is the node with most lines.
    Arrays.setAll(remoteness, node -> graph.targets()[node].length);
    for (int landmark = 0; landmark < COUNT; landmark++) {
      flood(islands.stream().mapToInt(island -> mostRemote(island, remoteness)), paths);
      for (int node = 0; node < remoteness.length; node++) {
        distances[COUNT * node + landmark] = paths.get(node);
        // A node that the first landmark does not lead to is likely to lead nowhere itself.
        double first = Double.isFinite(paths.get(node)) ? paths.get(node) : 0;
        remoteness[node] = landmark == 0 ? first : Math.min(remoteness[node], paths.get(node));
      }
    }
  }

  @Override
  public Finder finder() {
    return new Guided();
  }

  private static List<int[]> islands(Sightlines graph) {
    UnionFind sets = new UnionFind(graph.nodeCount());
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int target : graph.targets()[node]) {
        sets.union(node, target);
      }
    }
    Buckets islands = Buckets.of(sets.labels(), graph.nodeCount());
    return IntStream.range(0, graph.nodeCount())
        .mapToObj(islands::get)
        .filter(island -> island.length >= SMALL_ISLAND)
        .toList();
  }

  private static int mostRemote(int[] island, double[] remoteness) {
    return Arrays.stream(island)
        .reduce((a, b) -> remoteness[b] > remoteness[a] ? b : a)
        .orElseThrow();
  }

  private void flood(IntStream sources, Distances paths) {
    Heap open = new Heap();
    paths.clear();
    sources.forEach(
        source -> {
          paths.improve(source, 0, -1);
          open.add(0, source);
        });
    while (!open.isEmpty()) {
      double distance = open.least();
      int node = open.remove();
      if (distance == paths.get(node)) {
        graph.relax(node, paths, open);
      }
    }
  }

  private final class Guided implements Finder {
    private final Distances best = new Distances(graph.nodeCount());
    private final Heap open = new Heap();

    /** The key under which each node was queued last. */
    private final double[] keys = new double[graph.nodeCount()];

    /** The distance from each landmark to the goal. */
    private final double[] toGoal = new double[COUNT];

    @Override
    public double join(Distances sources, Distances targets, Place goal, IntList backwards) {
      aim(targets);
      best.clear();
      open.clear();
      for (int i = 0; i < sources.reached().size(); i++) {
        reach(sources.reached().get(i), sources.get(sources.reached().get(i)), -1, goal);
      }
      double least = Double.POSITIVE_INFINITY;
      int last = -1;
      while (open.least() < least) {
        double key = open.least();
        int node = open.remove();
        double distance = best.get(node);
        if (distance + targets.get(node) < least) {
          least = distance + targets.get(node);
          last = node;
        }
        int[] next = graph.targets()[node];
        for (int i = 0; key == keys[node] && i < next.length; i++) {
          reach(next[i], distance + graph.lengths()[node][i], node, goal);
        }
      }
      for (int node = last; node >= 0; node = best.previous(node)) {
        backwards.add(node);
      }
      return least;
    }

    private void aim(Distances targets) {
      Arrays.fill(toGoal, Double.POSITIVE_INFINITY);
      for (int i = 0; i < targets.reached().size(); i++) {
        int target = targets.reached().get(i);
        for (int landmark = 0; landmark < COUNT; landmark++) {
          toGoal[landmark] =
              Math.min(
                  toGoal[landmark], distances[COUNT * target + landmark] + targets.get(target));
        }
      }
    }

    private void reach(int node, double distance, int from, Place goal) {
      if (best.improve(node, distance, from)) {
        double rest = Plane.distance(places[2 * node], places[2 * node + 1], goal.x(), goal.y());
        for (int landmark = 0; landmark < COUNT; landmark++) {
          double bound = toGoal[landmark] - distances[COUNT * node + landmark];
          rest = bound > rest ? bound : rest;
        }
        keys[node] = distance + rest;
        open.add(keys[node], node);
      }
    }
  }
}
