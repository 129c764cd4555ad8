package dev.navsmith.fox;

import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.UnionFind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Derives one island graph of a tile, all but its border rows. Stored islands keep their order,
 * anchors and weights where those still fit, and are not merged just because they touch.
 */
final class IslandFinder {
  /** What fits the 16-bit offsets of a graph, with room for its links and rows. */
  private static final int MOST_ISLANDS = 2000;

  private static final int MOST_LINKS = 0xFF;

  private final Nav2 nav;
  private final Lattice lattice;
  private final int slot;
  private final IslandGraph stored;

  IslandFinder(Nav2 nav, Lattice lattice, int slot, IslandGraph stored) {
    this.nav = nav;
    this.lattice = lattice;
    this.slot = slot;
    this.stored = stored;
  }

  /** Says whether a graph is in use. On the ground, the later ones are empty. */
  static boolean isUsed(Nav2 nav, int slot, IslandGraph graph) {
    return slot < SegmentGraph.ISLAND_SLOTS
        && (slot == 0 || nav.isSky() || !graph.islands().isEmpty());
  }

  /**
   * Returns the attributes of the island that a segment has in a graph, or -1 if it has none. In
   * the sky, graph k serves the segments that have bit k.
   */
  static int attributesIn(Nav2 nav, int slot, int attributes) {
    if (slot == 0 && !nav.isSky()) {
      return attributes;
    }
    return (attributes >> slot & 1) == 0 ? Words.NONE : 1 << slot;
  }

  /** Returns the graph, and gives each segment its island in it. */
  IslandGraph find(List<LocalGraph> all) {
    List<List<LocalGraph>> members = partition(all);
    if (members.size() > MOST_ISLANDS) {
      throw new NavsmithException(
          "The mesh has "
              + members.size()
              + " islands, which are parts that are not connected or"
              + " differ in attributes, but a .nav2 file holds about "
              + MOST_ISLANDS
              + ". Remove the smallest.");
    }
    int[] earlier = members.stream().mapToInt(this::storedIsland).toArray();
    List<LocalGraph> anchors =
        IntStream.range(0, earlier.length)
            .mapToObj(i -> anchor(members.get(i), earlier[i]))
            .toList();
    all.forEach(graph -> graph.segment.islands[slot] = Words.NONE);
    for (int i = 0; i < earlier.length; i++) {
      for (LocalGraph graph : members.get(i)) {
        graph.segment.islands[slot] = i;
      }
    }
    List<IslandGraph.Island> islands = new ArrayList<>();
    for (int i = 0; i < earlier.length; i++) {
      LocalGraph anchor = anchors.get(i);
      DraftSegment segment = anchor.segment;
      islands.add(
          new IslandGraph.Island(
              anchor.position(),
              attributes(segment),
              new IslandGraph.Anchor(
                  segment.group, segment.number, segment.firstNode + anchor.representative),
              members.get(i).size(),
              links(i, members.get(i), anchors, earlier),
              List.of()));
    }
    return new IslandGraph(islands, stored.borders()).withBorders(stored.borders());
  }

  private List<List<LocalGraph>> partition(List<LocalGraph> all) {
    Map<DraftSegment, Integer> positions = new HashMap<>();
    all.forEach(graph -> positions.put(graph.segment, positions.size()));
    UnionFind sets = new UnionFind(all.size());
    for (int i = 0; i < all.size(); i++) {
      for (DraftFace.Flank flank : all.get(i).flanks) {
        DraftSegment beyond = flank.beyond();
        if (beyond != null && belongTogether(all.get(i).segment, beyond)) {
          sets.union(i, Objects.requireNonNull(positions.get(beyond)));
        }
      }
    }
    Map<Integer, List<LocalGraph>> members = new TreeMap<>();
    for (int i = 0; i < all.size(); i++) {
      if (attributes(all.get(i).segment) != Words.NONE) {
        members.computeIfAbsent(sets.find(i), unseen -> new ArrayList<>()).add(all.get(i));
      }
    }
    return members.values().stream().sorted(Comparator.comparingInt(this::formerPlace)).toList();
  }

  private boolean belongTogether(DraftSegment a, DraftSegment b) {
    return attributes(a) == attributes(b)
        && (a.islands[slot] == b.islands[slot] || !fitsStored(a) || !fitsStored(b));
  }

  private boolean fitsStored(DraftSegment segment) {
    int island = segment.islands[slot];
    return stored.has(island) && stored.islands().get(island).attributes() == attributes(segment);
  }

  private int attributes(DraftSegment segment) {
    return attributesIn(nav, slot, segment.attributes());
  }

  /** Returns the lowest stored island of some segments, or the number of stored islands. */
  private int formerPlace(List<LocalGraph> members) {
    int place = stored.islands().size();
    for (LocalGraph graph : members) {
      int island = graph.segment.islands[slot];
      place = stored.has(island) ? Math.min(place, island) : place;
    }
    return place;
  }

  /** Returns the stored island whose anchor is among some segments, or -1. */
  private int storedIsland(List<LocalGraph> members) {
    return members.stream()
        .filter(this::isStoredAnchor)
        .mapToInt(graph -> graph.segment.islands[slot])
        .min()
        .orElse(Words.NONE);
  }

  private boolean isStoredAnchor(LocalGraph graph) {
    DraftSegment.Stored place = graph.segment.stored;
    if (place == null || !stored.has(graph.segment.islands[slot])) {
      return false;
    }
    IslandGraph.Anchor anchor = stored.islands().get(graph.segment.islands[slot]).anchor();
    return anchor.group() == place.group().id && anchor.segment() == place.number();
  }

  /** Keeps the stored anchor, or takes the segment that is nearest to the middle of the island. */
  private LocalGraph anchor(List<LocalGraph> members, int earlier) {
    Point min = members.get(0).position();
    Point max = min;
    for (LocalGraph graph : members) {
      if (graph.segment.islands[slot] == earlier && isStoredAnchor(graph)) {
        return graph;
      }
      min = min.min(graph.position());
      max = max.max(graph.position());
    }
    Point centre = min.halfwayTo(max);
    return Collections.min(
        members, Comparator.comparingDouble(graph -> lattice.metres(graph.position(), centre)));
  }

  private List<IslandGraph.Link> links(
      int island, List<LocalGraph> members, List<LocalGraph> anchors, int[] earlier) {
    Set<Integer> touching = new TreeSet<>();
    for (LocalGraph graph : members) {
      for (DraftFace.Flank flank : graph.flanks) {
        DraftSegment beyond = flank.beyond();
        touching.add(beyond == null ? island : beyond.islands[slot]);
      }
    }
    touching.removeAll(List.of(island, Words.NONE));
    if (touching.size() > MOST_LINKS) {
      throw new NavsmithException(
          "One part of the mesh touches "
              + touching.size()
              + " parts with other attributes, but a"
              + " .nav2 file holds "
              + MOST_LINKS
              + ". Use --set attributes=N to make them one.");
    }
    List<IslandGraph.Link> links = new ArrayList<>();
    if (earlier[island] != Words.NONE) {
      for (IslandGraph.Link link : stored.islands().get(earlier[island]).links()) {
        Optional<Integer> same =
            touching.stream().filter(other -> earlier[other] == link.island()).findFirst();
        if (link.uid() != null) {
          links.add(link);
        } else if (same.isPresent()) {
          touching.remove(same.get());
          links.add(new IslandGraph.Link(null, link.weight(), same.get()));
        }
      }
    }
    for (int other : touching) {
      int weight = lattice.weight(anchors.get(island).position(), anchors.get(other).position());
      links.add(new IslandGraph.Link(null, weight, other));
    }
    return links;
  }
}
