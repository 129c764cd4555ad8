package dev.navsmith.query;

import dev.navsmith.util.Buckets;
import dev.navsmith.util.Heap;
import dev.navsmith.util.IntList;
import java.util.List;
import java.util.Random;

/**
 * Chooses the next hubs: the nodes that lie on most of the shortest paths that no hub covers yet,
 * in a sample of trees. The idea is that of Delling, Goldberg, Pajor and Werneck (2014).
 */
final class HubChooser {
  /** The size of the sample, as a multiple of the number of nodes. */
  private static final int SAMPLE = 4;

  /** The share of the sample that is too small to tell good hubs from lucky ones. */
  private static final double WORN_OUT = 0.3;

  private final IntList candidates;

  /** The trees, one after another, each in depth-first order: a subtree is a run of places. */
  private final IntList nodes = new IntList();

  private final IntList parents = new IntList();
  private final IntList roots = new IntList();
  private final IntList ends = new IntList();

  /** How many places of each subtree are still uncovered. */
  private final IntList weights = new IntList();

  private final Buckets placesOf;
  private final boolean complete;
  private int uncovered;

  /** Samples trees from the candidates, which are the nodes that are no hubs yet. */
  HubChooser(PrunedTree tree, IntList candidates, int nodeCount, Random random) {
    this.candidates = candidates;
    int[] sizes = new int[nodeCount];
    int[] next = new int[nodeCount];
    int sampled = 0;
    for (; sampled < candidates.size() && nodes.size() < (long) SAMPLE * nodeCount; sampled++) {
      int pick = sampled + random.nextInt(candidates.size() - sampled);
      int root = candidates.get(pick);
      candidates.set(pick, candidates.get(sampled));
      candidates.set(sampled, root);
      tree.grow(root);
      keep(tree, sizes, next);
    }
    complete = sampled == candidates.size();
    uncovered = nodes.size();
    placesOf = Buckets.of(nodes.toArray(), nodeCount);
  }

  /** Takes the best hubs out of the candidates, and returns them, the best first. */
  int[] choose() {
    Heap queue = new Heap();
    while (!candidates.isEmpty()) {
      int node = candidates.removeLast();
      queue.add(-score(node), node);
    }
    IntList chosen = new IntList();
    while (!queue.isEmpty()) {
      int node = queue.remove();
      if (!complete && uncovered < WORN_OUT * nodes.size()) {
        candidates.add(node);
      } else if (-score(node) > queue.least()) {
        queue.add(-score(node), node);
      } else {
        chosen.add(node);
        cover(node);
      }
    }
    return chosen.toArray();
  }

  private void keep(PrunedTree tree, int[] sizes, int[] next) {
    int first = nodes.size();
    for (int i = 0; i < tree.nodes.size(); i++) {
      sizes[tree.nodes.get(i)] = 1;
      for (IntList column : List.of(nodes, parents, roots, ends, weights)) {
        column.add(first);
      }
    }
    for (int i = tree.nodes.size() - 1; i > 0; i--) {
      sizes[tree.paths.previous(tree.nodes.get(i))] += sizes[tree.nodes.get(i)];
    }
    // Once a node is placed, its size makes way for its place.
    for (int i = 0; i < tree.nodes.size(); i++) {
      int node = tree.nodes.get(i);
      int parent = tree.paths.previous(node);
      int place = parent < 0 ? first : next[parent];
      nodes.set(place, node);
      parents.set(place, parent < 0 ? -1 : sizes[parent]);
      weights.set(place, sizes[node]);
      ends.set(place, place + sizes[node]);
      if (parent >= 0) {
        next[parent] += sizes[node];
      }
      next[node] = place + 1;
      sizes[node] = place;
    }
  }

  /** Counts the smaller side of each tree, or else being near a sampled root would score best. */
  private double score(int node) {
    double score = 0;
    for (int i = placesOf.first()[node]; i < placesOf.first()[node + 1]; i++) {
      int place = placesOf.items()[i];
      int weight = weights.get(place);
      score += complete ? weight : Math.min(weight, weights.get(roots.get(place)) - weight + 1);
    }
    return score;
  }

  private void cover(int node) {
    for (int place : placesOf.get(node)) {
      int weight = weights.get(place);
      uncovered -= weight;
      for (int above = parents.get(place); above >= 0 && weight > 0; above = parents.get(above)) {
        weights.set(above, weights.get(above) - weight);
      }
      for (int below = place; below < ends.get(place); ) {
        boolean wasCovered = weights.get(below) == 0;
        weights.set(below, 0);
        below = wasCovered ? ends.get(below) : below + 1;
      }
    }
  }
}
