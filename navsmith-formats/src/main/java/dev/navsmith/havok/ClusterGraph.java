package dev.navsmith.havok;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An hkaiDirectedGraphExplicitCost: the coarse graph that has a node for each cluster of faces. */
record ClusterGraph(
    List<Vec4> positions,
    List<Node> nodes,
    List<Arc> edges,
    Words nodeData,
    Words edgeData,
    List<StreamingSet> streamingSets) {
  static final ClusterGraph EMPTY =
      new ClusterGraph(List.of(), List.of(), List.of(), Words.NONE, Words.NONE, List.of());

  record Node(int firstEdge, int edgeCount) {
    static final int SIZE = 8;

    static Node read(ByteReader in) {
      return new Node(in.i32(), in.i32());
    }

    void write(ByteWriter out) {
      out.i32(firstEdge).i32(edgeCount);
    }
  }

  /** An edge of the graph. Its cost is a distance in metres. */
  record Arc(float cost, int flags, int target) {
    static final int SIZE = 8;

    private static final int USER = 2;

    static Arc read(ByteReader in) {
      return new Arc(Half.read(in), in.u16(), in.i32());
    }

    void write(ByteWriter out) {
      Half.write(out, cost);
      out.u16(flags).i32(target);
    }

    /** Says whether it was put in on purpose, between clusters that need not touch. */
    boolean isUserEdge() {
      return (flags & USER) != 0;
    }
  }

  static ClusterGraph read(ObjectReader in) {
    List<Vec4> positions = in.referenced().values(Vec4.SIZE, "node positions", Vec4::read);
    List<Node> nodes = in.values(Node.SIZE, "graph nodes", Node::read);
    List<Arc> edges = in.values(Arc.SIZE, "graph edges", Arc::read);
    List<Integer> nodeWords = Words.read(in, "node data");
    List<Integer> edgeWords = Words.read(in, "graph edge data");
    return new ClusterGraph(
        positions,
        nodes,
        edges,
        new Words(in.i32(), nodeWords),
        new Words(in.i32(), edgeWords),
        in.structs("streaming sets", StreamingSet::read));
  }

  void write(ObjectWriter out) {
    out.referenced()
        .values("positions", positions, Vec4::write)
        .values("graph nodes", nodes, Node::write)
        .values("graph edges", edges, Arc::write);
    nodeData.write(out);
    edgeData.write(out);
    out.i32(nodeData.striding()).i32(edgeData.striding());
    out.structs(streamingSets, StreamingSet::write);
  }

  boolean hasNode(int node) {
    return node >= 0 && node < nodes.size();
  }

  /** Says what makes the tables unusable, if anything does. */
  Optional<String> fault() {
    if (positions.size() != nodes.size()) {
      return Optional.of(
          "It has "
              + Numbers.count(nodes.size(), "node")
              + ", but "
              + Numbers.count(positions.size(), "position")
              + ".");
    }
    if (!nodeData.fits(nodes.size()) || !edgeData.fits(edges.size())) {
      return Optional.of("Its node data or edge data has the wrong size.");
    }
    long listed = 0;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      listed += node.edgeCount;
      boolean inTable = node.firstEdge >= 0 && node.firstEdge <= edges.size() - node.edgeCount;
      if (node.edgeCount < 0 || (node.edgeCount > 0 && !inTable) || listed > edges.size()) {
        return Optional.of("The edges of node " + i + " are not its own part of the edge table.");
      }
    }
    return edges.stream()
        .filter(arc -> !hasNode(arc.target) || !Float.isFinite(arc.cost) || arc.cost < 0)
        .findFirst()
        .map(arc -> "It has an edge to node " + arc.target + " at the cost " + arc.cost + ".");
  }

  /** Returns the place in {@link #edges} of each edge, by its two nodes. Needs sound tables. */
  Map<Pair, Integer> arcsByNodes() {
    Map<Pair, Integer> arcs = new LinkedHashMap<>();
    for (int from = 0; from < nodes.size(); from++) {
      Node node = nodes.get(from);
      for (int i = 0; i < node.edgeCount; i++) {
        arcs.putIfAbsent(new Pair(from, edges.get(node.firstEdge + i).target), node.firstEdge + i);
      }
    }
    return arcs;
  }

  ClusterGraph withNodesMoved(BitSet which, Vec3 by) {
    List<Vec4> moved = new ArrayList<>(positions);
    which.stream().forEach(node -> moved.set(node, moved.get(node).plus(by)));
    return new ClusterGraph(moved, nodes, edges, nodeData, edgeData, streamingSets);
  }

  ClusterGraph withSets(List<StreamingSet> sets) {
    return new ClusterGraph(positions, nodes, edges, nodeData, edgeData, sets);
  }
}
