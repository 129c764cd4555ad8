package dev.navsmith.query;

import dev.navsmith.util.IntList;
import java.util.Arrays;

/**
 * For each node, its distance to or from some hubs, in the order in which the hubs were chosen. An
 * entry also names the next node on the way to its hub, and that node's entry for the same hub.
 */
final class Labels {
  /** The hubs of each node, by rank. */
  final int[][] hubs;

  final double[][] distances;

  /** The next node and its entry, for each entry. The node is -1 at the hub itself. */
  final int[][] steps;

  final int[] sizes;

  Labels(int nodes) {
    hubs = new int[nodes][0];
    distances = new double[nodes][0];
    steps = new int[nodes][0];
    sizes = new int[nodes];
  }

  /** Adds an entry. The next node must have had its entry for this hub added just before. */
  void add(int node, int hub, double distance, int next) {
    int entry = sizes[node]++;
    if (entry == hubs[node].length) {
      resize(node, entry + entry / 4 + 8);
    }
    hubs[node][entry] = hub;
    distances[node][entry] = distance;
    steps[node][2 * entry] = next;
    steps[node][2 * entry + 1] = next < 0 ? -1 : sizes[next] - 1;
  }

  void trim() {
    for (int node = 0; node < sizes.length; node++) {
      resize(node, sizes[node]);
    }
  }

  /** Lists the nodes from one up to a hub of it, both included. */
  void follow(int from, int hub, IntList nodes) {
    int entry = Arrays.binarySearch(hubs[from], hub);
    for (int node = from; node >= 0; ) {
      nodes.add(node);
      int[] row = steps[node];
      node = row[2 * entry];
      entry = row[2 * entry + 1];
    }
  }

  private void resize(int node, int size) {
    hubs[node] = Arrays.copyOf(hubs[node], size);
    distances[node] = Arrays.copyOf(distances[node], size);
    steps[node] = Arrays.copyOf(steps[node], 2 * size);
  }
}
