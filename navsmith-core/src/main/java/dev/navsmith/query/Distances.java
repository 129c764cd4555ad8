package dev.navsmith.query;

import dev.navsmith.util.IntList;
import java.util.Arrays;

/** A search's best distance to each node, and where it came from. Clearing costs what was set. */
final class Distances {
  private final double[] distances;
  private final int[] previous;
  private final IntList reached = new IntList();

  Distances(int nodes) {
    distances = new double[nodes];
    previous = new int[nodes];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
  }

  void clear() {
    while (!reached.isEmpty()) {
      distances[reached.removeLast()] = Double.POSITIVE_INFINITY;
    }
  }

  /** Returns a node's distance, which is infinite if it has not been reached. */
  double get(int node) {
    return distances[node];
  }

  int previous(int node) {
    return previous[node];
  }

  /** Notes a way to a node if it is the shortest so far, and says whether it is. */
  boolean improve(int node, double distance, int from) {
    double known = distances[node];
    if (!(distance < known)) {
      return false;
    }
    if (known == Double.POSITIVE_INFINITY) {
      reached.add(node);
    }
    distances[node] = distance;
    previous[node] = from;
    return true;
  }

  /** Returns the nodes that have a distance. Do not change the list. */
  IntList reached() {
    return reached;
  }
}
