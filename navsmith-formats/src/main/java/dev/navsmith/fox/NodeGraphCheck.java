package dev.navsmith.fox;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that the node graph of one group is that of its faces. The numbering is free. */
final class NodeGraphCheck {
  private final Tile tile;
  private final GroupView group;
  private final Faults faults;
  private final List<NodeGraph.Node> nodes;
  private final List<NodeGraph.Edge> edges;

  /** How many sides have each node. */
  private final int[] uses;

  NodeGraphCheck(Tile tile, GroupView group, Faults faults) {
    this.tile = tile;
    this.group = group;
    this.faults = faults;
    nodes = group.group.nodeGraph().nodes();
    edges = group.group.nodeGraph().edges();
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
    for (NodeGraph.Node node : nodes) {
      words += node.words();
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
      NodeGraph.Node node = nodes.get(i);
      Segment.Share share = share(node.segment());
      boolean sound = share.hasNode(i) && group.hasFace(node.face());
      for (int link = 0; link < node.links().length; link++) {
        sound &= share.hasNode(node.links()[link]) && share.hasEdge(node.edges()[link]);
      }
      if (!sound) {
        return outOfRange("node " + i);
      }
    }
    for (int i = 0; i < edges.size(); i++) {
      NodeGraph.Edge edge = edges.get(i);
      Segment.Share share = share(edge.segment());
      if (!share.hasEdge(i) || Math.max(edge.a(), edge.b()) >= share.nodeCount()) {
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
      NodeGraph.Edge edge = edges.get(i);
      int wanted =
          group.lattice.weight(
              nodes.get(share.firstNode() + edge.a()).position(),
              nodes.get(share.firstNode() + edge.b()).position());
      if (Math.abs(edge.weight() - wanted) > LocalGraph.WEIGHT_SLACK) {
        faults.inSegment(
            Rules.WEIGHT,
            group,
            segment,
            "Edge " + i + " weighs " + edge.weight() + ", but its length gives " + wanted + ".");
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
      int face = nodes.get(i).face();
      sound &= nodes.get(i).links().length == 2 * uses[i];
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
    NodeGraph.Node node = nodes.get(number);
    if (!LocalGraph.isMiddle(node.position(), side.start(), side.end())) {
      return "has node " + number + ", which is not in its middle.";
    }
    for (int step = 1; step < 3; step++) {
      if (!isLinked(number, group.node(side.face(), (side.index() + step) % 3), share)) {
        return "has node " + number + ", which is not joined to those of the other sides.";
      }
    }
    return hasRightTwin(side, node.twin())
        ? null
        : "has node " + number + ", whose twin is not the node beyond.";
  }

  private boolean isLinked(int from, int to, Segment.Share share) {
    NodeGraph.Node node = nodes.get(from);
    for (int link = 0; link < node.links().length; link++) {
      if (node.links()[link] == to) {
        NodeGraph.Edge edge = edges.get(node.edges()[link]);
        return share.firstNode() + edge.a() == Math.min(from, to)
            && share.firstNode() + edge.b() == Math.max(from, to);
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
