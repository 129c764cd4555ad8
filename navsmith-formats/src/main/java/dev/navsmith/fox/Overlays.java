package dev.navsmith.fox;

import dev.navsmith.format.Overlay;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the three graphs as lines. Whatever points nowhere is left out. */
final class Overlays {
  private final Overlay.Builder nodes = new Overlay.Builder("node-graph", Overlay.Shape.LINES);
  private final Overlay.Builder segments =
      new Overlay.Builder("segment-graph", Overlay.Shape.LINES);
  private final Overlay.Builder islands = new Overlay.Builder("islands", Overlay.Shape.LINES);

  private Overlays() {}

  static List<Overlay> of(Atlas atlas) {
    Overlays all = new Overlays();
    for (Tile tile : atlas.tiles) {
      for (GroupView group : tile.groups) {
        all.addNodes(group);
        all.addSegments(tile, group);
      }
      all.addIslands(tile);
    }
    return List.of(all.nodes.build(), all.segments.build(), all.islands.build());
  }

  private void addNodes(GroupView group) {
    Nodes all = group.nodes;
    for (int node = 0; node < all.size(); node++) {
      for (int link = 0; link < all.linkCount(node); link++) {
        int other = all.target(node, link);
        if (other > node && other < all.size()) {
          line(nodes, group.lattice, all.position(node), all.position(other));
        }
      }
    }
  }

  /** A link into another tile ends at its portals, where the other tile's link starts. */
  private void addSegments(Tile tile, GroupView group) {
    List<SegmentGraph.Node> all = group.group.segmentGraph().nodes();
    for (int i = 0; i < all.size(); i++) {
      for (SegmentGraph.Link link : all.get(i).links()) {
        Point end =
            link.to().tile() == null ? target(tile, group, i, link) : portal(group, i, link);
        if (end != null) {
          line(segments, group.lattice, all.get(i).position(), end);
        }
      }
    }
  }

  /** Returns the far end of a link, for one of its two directions only. */
  private static @Nullable Point target(
      Tile tile, GroupView own, int from, SegmentGraph.Link link) {
    GroupView group = tile.group(link.to().groupOr(own.id));
    int to = link.to().index();
    if (group == null || to < 0 || to >= group.group.segmentGraph().nodes().size()) {
      return null;
    }
    boolean forwards = group == own ? to > from : group.id > own.id;
    return forwards ? group.group.segmentGraph().nodes().get(to).position() : null;
  }

  private static @Nullable Point portal(GroupView group, int segment, SegmentGraph.Link link) {
    if (segment >= group.segmentCount()
        || link.portals().length == 0
        || link.portals()[0] >= group.shares[segment].nodeCount()) {
      return null;
    }
    int node = group.shares[segment].firstNode() + link.portals()[0];
    return group.nodes.position(node);
  }

  /**
   * An island is a star from its anchor to each of its segments, and has lines to its neighbours.
   */
  private void addIslands(Tile tile) {
    Lattice lattice = tile.nav().lattice();
    List<IslandGraph> graphs = tile.nav().islandGraphs();
    for (int slot = 0; slot < Math.min(graphs.size(), SegmentGraph.ISLAND_SLOTS); slot++) {
      IslandGraph graph = graphs.get(slot);
      for (GroupView group : tile.groups) {
        for (SegmentGraph.Node node : group.group.segmentGraph().nodes()) {
          if (graph.has(node.islands()[slot])) {
            line(
                islands,
                lattice,
                graph.islands().get(node.islands()[slot]).position(),
                node.position());
          }
        }
      }
      for (int i = 0; i < graph.islands().size(); i++) {
        for (IslandGraph.Link link : graph.islands().get(i).links()) {
          if (link.uid() == null && link.island() > i && graph.has(link.island())) {
            line(
                islands,
                lattice,
                graph.islands().get(i).position(),
                graph.islands().get(link.island()).position());
          }
        }
      }
    }
  }

  private static void line(Overlay.Builder layer, Lattice lattice, Point a, Point b) {
    if (!a.equals(b)) {
      layer.add(lattice.position(a), lattice.position(b));
    }
  }
}
