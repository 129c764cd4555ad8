package dev.navsmith.fox;

import dev.navsmith.fox.DraftFace.Flank;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Derives the links of the segment graph for all segments of a tile. */
final class SegmentLinks {
  /**
   * A link whose reverse is not known yet.
   *
   * @param beyond null if it leads out of the tile
   * @param rank its place among the stored links, which keep their order
   */
  private record Way(@Nullable DraftSegment beyond, Ref to, int weight, int[] portals, int rank) {}

  private final Map<DraftSegment, List<Way>> ways = new HashMap<>();

  SegmentLinks(List<LocalGraph> graphs, Generator.Memory memory) {
    graphs.forEach(graph -> ways.put(graph.segment, find(graph, memory)));
  }

  List<SegmentGraph.Link> of(DraftSegment segment) {
    List<SegmentGraph.Link> links = new ArrayList<>();
    for (Way way : ways(segment)) {
      links.add(new SegmentGraph.Link(way.to, way.weight, back(segment, way), way.portals));
    }
    return links;
  }

  private List<Way> ways(DraftSegment segment) {
    return Objects.requireNonNull(ways.get(segment));
  }

  private int back(DraftSegment from, Way way) {
    int position = 0;
    for (Way reverse : way.beyond == null ? List.<Way>of() : ways(way.beyond)) {
      if (reverse.beyond == from) {
        break;
      }
      position += reverse.to.reach() == way.to.reach() ? 1 : 0;
    }
    return position;
  }

  private static List<Way> find(LocalGraph graph, Generator.Memory memory) {
    DraftSegment segment = graph.segment;
    SegmentGraph.Node coarse = segment.stored == null ? null : segment.stored.coarse();
    List<SegmentGraph.Link> stored = coarse == null ? List.of() : coarse.links();
    int[] costs = graph.costs();
    List<Way> ways = new ArrayList<>();
    for (IntList nodes : portalsByNeighbour(graph, stored)) {
      int[] portals = nodes.toArray();
      Flank flank = graph.flanks.get(portals[0]);
      DraftSegment beyond = flank.beyond();
      Ref to =
          beyond == null
              ? Objects.requireNonNull(flank.abroad)
              : Ref.from(segment.group, beyond.group, beyond.number);
      int weight = LocalGraph.linkWeight(costs, portals);
      int rank = linkOf(portals[0], stored);
      if (rank < stored.size() && isShuffled(stored.get(rank).portals(), portals)) {
        portals = stored.get(rank).portals();
        weight = memory.weight(stored.get(rank).weight(), weight);
      }
      ways.add(new Way(beyond, to, weight, portals, rank));
    }
    ways.sort(Comparator.comparing((Way way) -> way.to.reach()).thenComparingInt(Way::rank));
    return ways;
  }

  /**
   * The segments of another tile are not known here, except as the stored links tell them apart.
   */
  private static Collection<IntList> portalsByNeighbour(
      LocalGraph graph, List<SegmentGraph.Link> stored) {
    Map<Object, IntList> portals = new LinkedHashMap<>();
    for (int node = 0; node < graph.flanks.size(); node++) {
      Flank flank = graph.flanks.get(node);
      Object neighbour =
          flank.abroad == null ? flank.beyond() : List.of(flank.abroad, linkOf(node, stored));
      if (neighbour != null) {
        portals.computeIfAbsent(neighbour, unseen -> new IntList()).add(node);
      }
    }
    return portals.values();
  }

  /** Returns the position of the link that has a portal, or the number of links. */
  private static int linkOf(int node, List<SegmentGraph.Link> links) {
    for (int i = 0; i < links.size(); i++) {
      for (int portal : links.get(i).portals()) {
        if (portal == node) {
          return i;
        }
      }
    }
    return links.size();
  }

  private static boolean isShuffled(int[] values, int[] sorted) {
    int[] copy = values.clone();
    Arrays.sort(copy);
    return Arrays.equals(copy, sorted);
  }
}
