package dev.navsmith.fox;

import dev.navsmith.util.Numbers;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that the segment graph of one group follows from its node graph. */
record SegmentGraphCheck(Tile tile, GroupView group, Faults faults) {
  void run() {
    List<SegmentGraph.Node> coarse = group.group.segmentGraph().nodes();
    if (coarse.size() != group.segmentCount()) {
      faults.inFile(
          Rules.SEGMENT_GRAPH,
          group.file,
          group.group.name(),
          "The segment graph has "
              + Numbers.count(coarse.size(), "node")
              + " for "
              + Numbers.count(group.segmentCount(), "segment")
              + ", so its links name the wrong ones.");
      return;
    }
    for (int segment = 0; segment < coarse.size(); segment++) {
      String fault = faultOf(segment, coarse.get(segment));
      if (fault != null) {
        faults.inSegment(Rules.SEGMENT_GRAPH, group, segment, fault);
      } else if (!faults.has(Rules.NODE_GRAPH)) {
        checkWeights(segment, coarse.get(segment));
      }
    }
  }

  private @Nullable String faultOf(int segment, SegmentGraph.Node coarse) {
    Segment.Share share = group.shares[segment];
    BitSet portals = new BitSet();
    for (SegmentGraph.Link link : coarse.links()) {
      if (link.portals().length == 0) {
        return "Its link to " + name(link) + " has no portals.";
      }
      for (int portal : link.portals()) {
        if (portal >= share.nodeCount()
            || portals.get(portal)
            || !leads(group.nodes.twin(share.firstNode() + portal), link.to())) {
          return "Its link to "
              + name(link)
              + " has a portal that does not lead there, or has it twice.";
        }
        portals.set(portal);
      }
      if (!leadsBack(segment, link)) {
        return "Its link to " + name(link) + " does not name the link that leads back.";
      }
    }
    for (int node = 0; node < share.nodeCount(); node++) {
      if (group.nodes.twin(share.firstNode() + node) != null && !portals.get(node)) {
        return "It has a way into another segment that none of its links has.";
      }
    }
    boolean placed = share.nodeCount() == 0 || representative(share, coarse) != Words.NONE;
    return placed ? null : "Its position is not that of one of its nodes.";
  }

  private boolean leads(@Nullable Ref twin, Ref to) {
    if (twin == null || !twin.sameGroupAs(to)) {
      return false;
    }
    GroupView beyond = beyond(to);
    return beyond == null
        || (to.index() >= 0
            && to.index() < beyond.segmentCount()
            && beyond.shares[to.index()].hasNode(twin.index()));
  }

  private boolean leadsBack(int segment, SegmentGraph.Link link) {
    GroupView beyond = beyond(link.to());
    if (beyond == null || link.to().index() >= beyond.group.segmentGraph().nodes().size()) {
      return true;
    }
    int position = 0;
    for (SegmentGraph.Link reverse :
        beyond.group.segmentGraph().nodes().get(link.to().index()).links()) {
      if (reverse.to().reach() == link.to().reach() && position++ == link.back()) {
        return reverse.to().index() == segment && reverse.to().groupOr(beyond.id) == group.id;
      }
    }
    return false;
  }

  private void checkWeights(int segment, SegmentGraph.Node coarse) {
    Segment.Share share = group.shares[segment];
    if (coarse.links().isEmpty() || share.edgeCount() > 3 * Segment.MOST_TRIANGLES) {
      return;
    }

    int[] costs = group.edges.costs(share, representative(share, coarse));
    for (SegmentGraph.Link link : coarse.links()) {
      int wanted = LocalGraph.linkWeight(costs, link.portals());
      if (Math.abs(link.weight() - wanted) > LocalGraph.WEIGHT_SLACK) {
        faults.inSegment(
            Rules.WEIGHT,
            group,
            segment,
            "Its link to "
                + name(link)
                + " weighs "
                + link.weight()
                + ", but its edges give "
                + wanted
                + ".");
        return;
      }
    }
  }

  private int representative(Segment.Share share, SegmentGraph.Node coarse) {
    for (int node = 0; node < share.nodeCount(); node++) {
      if (group.nodes.position(share.firstNode() + node).equals(coarse.position())) {
        return node;
      }
    }
    return Words.NONE;
  }

  private @Nullable GroupView beyond(Ref to) {
    return to.tile() == null ? tile.group(to.groupOr(group.id)) : null;
  }

  private String name(SegmentGraph.Link link) {
    Ref to = link.to();
    return to.tile() != null
        ? "tile " + to.tile()
        : "segment " + to.index() + " of group " + to.groupOr(group.id);
  }
}
