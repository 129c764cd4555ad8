package dev.navsmith.query;

import dev.navsmith.mesh.Link;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.Graph;
import dev.navsmith.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Says which polygons can be reached from which, without a search of the mesh. */
final class Reach {
  private final int[] componentOf;

  /** The strongly connected components that each leads to directly. They have lower numbers. */
  private final Buckets onwards;

  Reach(Gates gates, List<Link> links) {
    Graph.Builder graph = new Graph.Builder(gates.mesh.polygonCount());
    forEachMove(gates, links, (from, to) -> graph.edge(from, to, 0));
    componentOf = graph.build().strongComponents();
    IntList sources = new IntList();
    IntList targets = new IntList();
    forEachMove(
        gates,
        links,
        (from, to) -> {
          if (componentOf[from] != componentOf[to]) {
            sources.add(componentOf[from]);
            targets.add(componentOf[to]);
          }
        });
    onwards = Buckets.of(sources.toArray(), Arrays.stream(componentOf).max().orElse(-1) + 1);
    Arrays.setAll(onwards.items(), i -> targets.get(onwards.items()[i]));
  }

  boolean connects(int from, int to) {
    int start = componentOf[from];
    int goal = componentOf[to];
    return start == goal || (start > goal && components(start, goal).get(goal));
  }

  /** Returns the test of whether a polygon can be reached from this one. */
  IntPredicate from(int polygon) {
    BitSet reached = components(componentOf[polygon], 0);
    return other -> reached.get(componentOf[other]);
  }

  /** Returns the components that one leads to, leaving out those below a number. */
  private BitSet components(int start, int lowest) {
    BitSet reached = new BitSet();
    reached.set(start);
    for (int at = start; at >= lowest; at = reached.previousSetBit(at - 1)) {
      for (int i = onwards.first()[at]; i < onwards.first()[at + 1]; i++) {
        reached.set(onwards.items()[i]);
      }
    }
    return reached;
  }

  private interface Move {
    void accept(int from, int to);
  }

  private static void forEachMove(Gates gates, List<Link> links, Move move) {
    for (int gate = 0; gate < gates.count(); gate++) {
      move.accept(gates.source[gate], gates.target[gate]);
    }
    links.forEach(link -> move.accept(link.from(), link.to()));
  }
}
