package dev.navsmith.fox;

import dev.navsmith.util.Numbers;
import dev.navsmith.util.UnionFind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that the island graphs of a tile follow from its segment graphs. */
record IslandCheck(Tile tile, Faults faults) {
  void run() {
    Nav2 nav = tile.nav();
    if (nav.part() != 0 || tile.groups.isEmpty()) {
      return;
    }
    if (nav.islandGraphs().isEmpty()) {
      faults.inFile(Rules.MISSING_ISLANDS, tile.main(), "", "There is no island graph.");
    }
    for (int slot = 0; slot < nav.islandGraphs().size(); slot++) {
      IslandGraph graph = nav.islandGraphs().get(slot);
      if (IslandFinder.isUsed(nav, slot, graph)
          && !faults.has(Rules.SEGMENT_GRAPH)
          && checkMembers(slot, graph)) {
        checkIslands(slot, graph);
      }
    }
  }

  /** Says whether each segment that should have an island has one. */
  private boolean checkMembers(int slot, IslandGraph graph) {
    boolean sound = true;
    for (GroupView group : tile.groups) {
      for (int segment = 0; segment < group.segmentCount(); segment++) {
        int island = group.island(segment, slot);
        int wanted =
            IslandFinder.attributesIn(tile.nav(), slot, group.segment(segment).attributes());
        if (!graph.has(island) && (wanted != Words.NONE || island != Words.NONE)) {
          faults.inSegment(
              Rules.ISLAND_GRAPH,
              group,
              segment,
              "Island graph " + slot + " has no island " + island + " for it.");
          sound = false;
        } else if (graph.has(island) && graph.islands().get(island).attributes() != wanted) {
          faults.inSegment(
              Rules.ISLAND_ATTRIBUTES,
              group,
              segment,
              "It has the attributes "
                  + group.segment(segment).attributes()
                  + ", but its island has "
                  + graph.islands().get(island).attributes()
                  + ".");
        }
      }
    }
    return sound;
  }

  private void checkIslands(int slot, IslandGraph graph) {
    Survey survey = new Survey(slot, graph);
    List<IslandGraph.Island> rebuilt = graph.withBorders(graph.borders()).islands();
    for (int i = 0; i < graph.islands().size(); i++) {
      IslandGraph.Island island = graph.islands().get(i);
      String fault = tile.isComplete() ? survey.faultOf(i, island) : null;
      if (fault == null && !isAnchored(island)) {
        fault = "Its anchor is not a graph node at its position.";
      }
      if (fault == null && !Set.copyOf(island.exits()).equals(Set.copyOf(rebuilt.get(i).exits()))) {
        fault = "Its exits are not the border rows that name it.";
      }
      if (fault != null) {
        faults.at(
            Rules.ISLAND_GRAPH,
            tile.main(),
            "island graph " + slot + ", island " + i,
            tile.nav().lattice().position(island.position()),
            fault);
      }
    }
  }

  /** The game's generator anchors a few islands in a segment of another one. */
  private boolean isAnchored(IslandGraph.Island island) {
    IslandGraph.Anchor anchor = island.anchor();
    GroupView group = tile.group(anchor.group());
    if (group == null) {
      return tile.mayLack(anchor.group());
    }
    return anchor.segment() < group.segmentCount()
        && group.shares[anchor.segment()].hasNode(anchor.node())
        && group.nodes.position(anchor.node()).equals(island.position());
  }

  /**
   * What the segments say of each island: its size, its pieces, and the islands that it touches.
   */
  private final class Survey {
    private final int[] sizes;
    private final int[] pieces;
    private final List<Set<Integer>> touching;

    Survey(int slot, IslandGraph graph) {
      sizes = new int[graph.islands().size()];
      pieces = new int[sizes.length];
      touching = Stream.<Set<Integer>>generate(HashSet::new).limit(sizes.length).toList();
      Map<Integer, Integer> first = new HashMap<>();
      int count = 0;
      for (GroupView group : tile.groups) {
        first.put(group.id, count);
        count += group.segmentCount();
      }
      UnionFind connected = new UnionFind(count);
      for (GroupView group : tile.groups) {
        for (int segment = 0; segment < group.segmentCount(); segment++) {
          if (graph.has(group.island(segment, slot))) {
            add(group, segment, slot, first, connected);
          }
        }
      }
    }

    private void add(
        GroupView group, int segment, int slot, Map<Integer, Integer> first, UnionFind connected) {
      int island = group.island(segment, slot);
      sizes[island]++;
      pieces[island]++;
      for (SegmentGraph.Link link : group.group.segmentGraph().nodes().get(segment).links()) {
        GroupView beyond =
            link.to().tile() == null ? tile.group(link.to().groupOr(group.id)) : null;
        int other = beyond == null ? Words.NONE : beyond.island(link.to().index(), slot);
        if (beyond != null && other == island) {
          int from = first.getOrDefault(group.id, 0) + segment;
          int to = first.getOrDefault(beyond.id, 0) + link.to().index();
          pieces[island] -= connected.union(from, to) ? 1 : 0;
        } else if (other != Words.NONE) {
          touching.get(island).add(other);
        }
      }
    }

    @Nullable String faultOf(int number, IslandGraph.Island island) {
      if (sizes[number] != island.size()) {
        return "It counts "
            + Numbers.count(island.size(), "segment")
            + ", but has "
            + sizes[number]
            + ".";
      }
      if (pieces[number] != 1) {
        return "It falls into " + pieces[number] + " pieces.";
      }
      Set<Integer> linked = new HashSet<>();
      island.links().stream()
          .filter(link -> link.uid() == null)
          .forEach(link -> linked.add(link.island()));
      return linked.equals(touching.get(number))
          ? null
          : "Its links are not to the islands that it touches.";
    }
  }
}
