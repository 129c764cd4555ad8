package dev.navsmith.query;

import dev.navsmith.util.Buckets;
import java.util.Arrays;

/** The nodes that stand on the border of each polygon, or in it, with their places. */
final class Posts {
  final int[] first;
  final int[] nodes;

  /** x and y of each post. */
  final double[] places;

  /** Turns the polygons of each node into the nodes of each polygon. */
  Posts(Buckets polygonsOfNodes, double[] nodePlaces, int polygonCount) {
    int[] starts = polygonsOfNodes.first();
    int[] owners = new int[polygonsOfNodes.items().length];
    for (int node = 0; node + 1 < starts.length; node++) {
      Arrays.fill(owners, starts[node], starts[node + 1], node);
    }
    Buckets byPolygon = Buckets.of(polygonsOfNodes.items(), polygonCount);
    first = byPolygon.first();
    nodes = Arrays.stream(byPolygon.items()).map(item -> owners[item]).toArray();
    places = new double[2 * nodes.length];
    Arrays.setAll(places, i -> nodePlaces[2 * nodes[i / 2] + i % 2]);
  }
}
