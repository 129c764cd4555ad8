package dev.navsmith.query;

import dev.navsmith.util.Heap;
import dev.navsmith.util.IntList;
import java.util.Arrays;

/** Grows a tree of shortest paths, without the nodes whose distance the labels give already. */
final class PrunedTree {
  /** The nodes of the tree, each after its parent. */
  final IntList nodes = new IntList();

  final Distances paths;

  private final Sightlines graph;
  private final Labels ofRoots;
  private final Labels ofNodes;
  private final double tolerance;
  private final double[] toHubs;
  private final Heap open = new Heap();

  PrunedTree(Sightlines graph, Labels ofRoots, Labels ofNodes, double tolerance) {
    this.graph = graph;
    this.ofRoots = ofRoots;
    this.ofNodes = ofNodes;
    this.tolerance = tolerance;
    paths = new Distances(graph.nodeCount());
    toHubs = new double[graph.nodeCount()];
    Arrays.fill(toHubs, Double.POSITIVE_INFINITY);
  }

  void grow(int root) {
    for (int i = 0; i < ofRoots.sizes[root]; i++) {
      toHubs[ofRoots.hubs[root][i]] = ofRoots.distances[root][i];
    }
    nodes.clear();
    paths.clear();
    paths.improve(root, 0, -1);
    open.add(0, root);
    while (!open.isEmpty()) {
      double distance = open.least();
      int node = open.remove();
      if (distance == paths.get(node) && !isCovered(node, distance + tolerance)) {
        nodes.add(node);
        graph.relax(node, paths, open);
      }
    }
    for (int i = 0; i < ofRoots.sizes[root]; i++) {
      toHubs[ofRoots.hubs[root][i]] = Double.POSITIVE_INFINITY;
    }
  }

  /** Makes a node the hub of a rank for its tree, and returns the number of new entries. */
  int label(int root, int rank) {
    grow(root);
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      ofNodes.add(node, rank, paths.get(node), paths.previous(node));
    }
    return nodes.size();
  }

  /** Starts with the latest hubs, which are the nearest and so the likeliest. */
  private boolean isCovered(int node, double distance) {
    int[] hubs = ofNodes.hubs[node];
    double[] distances = ofNodes.distances[node];
    for (int i = ofNodes.sizes[node] - 1; i >= 0; i--) {
      if (toHubs[hubs[i]] + distances[i] <= distance) {
        return true;
      }
    }
    return false;
  }
}
