package dev.navsmith.fox;

import org.jspecify.annotations.Nullable;

/** Checks that the node graph of one group is that of its faces. The numbering is free. */
final class NodeGraphCheck {
  private final Tile tile;
  private final GroupView group;
  private final Faults faults;
  private final Nodes nodes;
  private final Edges edges;

  /** How many sides have each node. */
  private final int[] uses;

  NodeGraphCheck(Tile tile, GroupView group, Faults faults) {
    this.tile = tile;
    this.group = group;
    this.faults = faults;
    nodes = group.nodes;
    edges = group.edges;
    uses = new int[nodes.size()];
  }

  void run() {
    if (!checkRanges()) {
      return;
    }
    int words = 0;
    for (int segment = 0; segment < group.segmentCount(); segment++) {
      checkWeights(segment);
      // How the game joins the nodes of a quad is not known.
      if (group.segment(segment).isPlain()) {
        checkSegment(segment);
      }
    }
    for (int node = 0; node < nodes.size(); node++) {
      words += nodes.words(node);
    }
    if (words > NodeGraph.MOST_LINK_WORDS) {
      faults.inFile(
          Rules.LARGE_GROUP,
          group.file,
          group.group.name(),
          "Its links take " + words + " words, which is more than 16 bits can count.");
    }
  }

  /** Says whether nodes and edges are sorted by segment, and name only what their segment has. */
  private boolean checkRanges() {
    for (int i = 0; i < nodes.size(); i++) {
      Segment.Share share = share(nodes.segment(i));
      boolean sound = share.hasNode(i) && group.hasFace(nodes.face(i));
      for (int link = 0; link < nodes.linkCount(i); link++) {
        sound &= share.hasNode(nodes.target(i, link)) && share.hasEdge(nodes.edge(i, link));
      }
      if (!sound) {
        return outOfRange("node " + i);
      }
    }
    for (int i = 0; i < edges.size(); i++) {
      Segment.Share share = share(edges.segment(i));
      if (!share.hasEdge(i) || Math.max(edges.a(i), edges.b(i)) >= share.nodeCount()) {
        return outOfRange("edge " + i);
      }
    }
    return true;
  }

  private Segment.Share share(int segment) {
    return segment < group.shares.length ? group.shares[segment] : new Segment.Share(0, 0, 0, 0);
  }

  private boolean outOfRange(String what) {
    faults.inFile(
        Rules.NODE_GRAPH,
        group.file,
        group.group.name() + ", " + what,
        "It is not among those of its segment, or names something that the segment does not have.");
    return false;
  }

  private void checkWeights(int segment) {
    Segment.Share share = group.shares[segment];
    for (int i = share.firstEdge(); share.hasEdge(i); i++) {
      int wanted =
          group.lattice.weight(
              nodes.position(share.firstNode() + edges.a(i)),
              nodes.position(share.firstNode() + edges.b(i)));
      if (Math.abs(edges.weight(i) - wanted) > LocalGraph.WEIGHT_SLACK) {
        faults.inSegment(
            Rules.WEIGHT,
            group,
            segment,
            "Edge " + i + " weighs " + edges.weight(i) + ", but its length gives " + wanted + ".");
        return;
      }
    }
  }

  private void checkSegment(int segment) {
    Segment.Share share = group.shares[segment];
    for (int face = group.firstFace[segment]; face < group.firstFace[segment + 1]; face++) {
      for (int index = 0; index < 3; index++) {
        Side side = new Side(group, face, index);
        String fault = faultOf(side, share);
        if (fault != null) {
          faults.onSide(Rules.NODE_GRAPH, side, fault);
        }
      }
    }
    boolean sound = share.edgeCount() == 3 * group.segment(segment).faces().size();
    for (int i = share.firstNode(); share.hasNode(i); i++) {
      int face = nodes.face(i);
      sound &= nodes.linkCount(i) == 2 * uses[i];
      sound &= group.node(face, 0) == i || group.node(face, 1) == i || group.node(face, 2) == i;
    }
    if (!sound) {
      faults.inSegment(
          Rules.NODE_GRAPH,
          group,
          segment,
          "It has nodes, links or edges that its faces do not account for.");
    }
  }

  private @Nullable String faultOf(Side side, Segment.Share share) {
    int number = side.node();
    if (number == Words.NONE) {
      return "names a node that its segment does not have.";
    }
    uses[number]++;
    if (!LocalGraph.isMiddle(nodes.position(number), side.start(), side.end())) {
      return "has node " + number + ", which is not in its middle.";
    }
    for (int step = 1; step < 3; step++) {
      if (!isLinked(number, group.node(side.face(), (side.index() + step) % 3), share)) {
        return "has node " + number + ", which is not joined to those of the other sides.";
      }
    }
    return hasRightTwin(side, nodes.twin(number))
        ? null
        : "has node " + number + ", whose twin is not the node beyond.";
  }

  private boolean isLinked(int from, int to, Segment.Share share) {
    for (int link = 0; link < nodes.linkCount(from); link++) {
      if (nodes.target(from, link) == to) {
        int edge = nodes.edge(from, link);
        return share.firstNode() + edges.a(edge) == Math.min(from, to)
            && share.firstNode() + edges.b(edge) == Math.max(from, to);
      }
    }
    return false;
  }

  private boolean hasRightTwin(Side side, @Nullable Ref twin) {
    Ref across = side.across();
    if (across == null) {
      return twin == null;
    }
    Side opposite = tile.opposite(side);
    if (opposite == null) {
      return tile.dangles(side) || (twin != null && twin.sameGroupAs(across));
    }
    if (opposite.group() == group && opposite.segment() == side.segment()) {
      return twin == null && opposite.node() == side.node();
    }
    return twin != null && twin.sameGroupAs(across) && twin.index() == opposite.node();
  }
}
