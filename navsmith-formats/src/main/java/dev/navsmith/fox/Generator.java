package dev.navsmith.fox;

import dev.navsmith.job.NavsmithException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Derives every table of a tile from its faces and segments, as the game's generator does. Where
 * that has a free choice, what the files had is kept, so a sound tile comes out as it went in.
 * Border rows depend on the neighbours, and are left to {@link BorderRows}.
 */
final class Generator {
  /** What becomes of a stored weight that is not the derived one. */
  enum Memory {
    /** It is kept: someone may have tuned it. */
    TRUSTED,
    /** It is kept only if rounding explains it. */
    CHECKED;

    int weight(int stored, int derived) {
      return this == TRUSTED || Math.abs(stored - derived) <= LocalGraph.WEIGHT_SLACK
          ? stored
          : derived;
    }
  }

  private final Draft draft;
  private final Map<Integer, List<LocalGraph>> groups = new LinkedHashMap<>();
  private final List<LocalGraph> graphs = new ArrayList<>();
  private final SegmentLinks links;

  private Generator(Draft draft, Memory memory) {
    this.draft = draft;
    draft.segments.forEach(segment -> add(segment, memory));
    links = new SegmentLinks(graphs, memory);
  }

  /** Returns the files of the draft's tile. */
  static List<Nav2> generate(Draft draft, Memory memory) {
    Generator generator = new Generator(draft, memory);
    List<IslandGraph> islands = generator.islands();
    List<Nav2> parts = new ArrayList<>();
    for (Nav2 stored : draft.parts) {
      List<Group> own = generator.groupsOf(stored);
      Grid grid = own.isEmpty() ? null : new GridCells(draft.lattice, own).derive(stored.grid());
      parts.add(
          stored
              .with(own, stored.part() == 0 ? islands : stored.islandGraphs())
              .with(draft.lattice, grid)
              .with(generator.connectors(stored.connectors())));
    }
    return parts;
  }

  /** Gives a segment, its faces and its nodes the next numbers of their group. */
  private void add(DraftSegment segment, Memory memory) {
    List<LocalGraph> group = groups.computeIfAbsent(segment.group, unseen -> new ArrayList<>());
    int face = 0;
    segment.number = group.size();
    segment.firstNode = 0;
    if (!group.isEmpty()) {
      LocalGraph last = group.get(group.size() - 1);
      face = last.segment.faces.get(0).number + last.segment.faces.size();
      segment.firstNode = last.segment.firstNode + last.positions.length;
    }
    for (DraftFace each : segment.faces) {
      each.number = face++;
    }
    LocalGraph graph = new LocalGraph(segment, draft.lattice, memory);
    group.add(graph);
    graphs.add(graph);
  }

  private List<IslandGraph> islands() {
    Nav2 nav = draft.parts.get(0);
    List<IslandGraph> all =
        new ArrayList<>(
            nav.islandGraphs().isEmpty()
                ? Collections.nCopies(SegmentGraph.ISLAND_SLOTS, IslandGraph.EMPTY)
                : nav.islandGraphs());
    for (int slot = 0; slot < all.size(); slot++) {
      if (IslandFinder.isUsed(nav, slot, all.get(slot))) {
        all.set(slot, new IslandFinder(nav, draft.lattice, slot, all.get(slot)).find(graphs));
      }
    }
    return all;
  }

  /** Returns the groups of a part: those that it had, and of new ones those that are its kind. */
  private List<Group> groupsOf(Nav2 part) {
    List<Group> own = new ArrayList<>();
    groups.forEach(
        (id, members) -> {
          Optional<Group> stored =
              part.groups().stream().filter(group -> group.id() == id).findFirst();
          boolean isNew = draft.parts.stream().allMatch(each -> each.groups().isEmpty());
          if (isNew ? (id == Group.SECOND_INTERIOR) == (part.part() == 1) : stored.isPresent()) {
            own.add(
                group(
                    members,
                    stored.orElse(
                        new Group(id, List.of(), NodeGraph.EMPTY, SegmentGraph.EMPTY, null))));
          }
        });
    return own;
  }

  private Group group(List<LocalGraph> members, Group stored) {
    List<Segment> segments = new ArrayList<>();
    List<Nodes.Node> nodes = new ArrayList<>();
    List<Edges.Edge> edges = new ArrayList<>();
    List<SegmentGraph.Node> coarse = new ArrayList<>();
    for (LocalGraph graph : members) {
      segments.add(graph.toSegment());
      for (int node = 0; node < graph.positions.length; node++) {
        nodes.add(graph.node(node, edges.size()));
      }
      edges.addAll(graph.edges);
      coarse.add(
          new SegmentGraph.Node(graph.position(), graph.segment.islands, links.of(graph.segment)));
    }
    return new Group(
        stored.id(),
        segments,
        new NodeGraph(Nodes.of(nodes), Edges.of(edges), stored.nodeGraph().reserved()),
        new SegmentGraph(coarse, stored.segmentGraph().reserved()),
        stored.reserved());
  }

  /** Gives each connector the new numbers of its side. */
  private @Nullable Connectors connectors(@Nullable Connectors stored) {
    if (stored == null) {
      return null;
    }
    int[] groupOf = stored.groupOfSides();
    Set<DraftFace> left = new HashSet<>(draft.faces());
    List<Connectors.Side> sides = new ArrayList<>();
    for (Connectors.Side side : stored.sides()) {
      int group = groupOf[sides.size()];
      DraftFace.Flank flank = draft.flank(group, side.face(), side.side());
      if (flank != null && !left.contains(flank.face)) {
        throw new NavsmithException(
            "face " + group + ":" + side.face(),
            "cannot be deleted, since it has a connector at which another mesh attaches.");
      }
      sides.add(
          flank == null
              ? side
              : new Connectors.Side(
                  flank.face.segment().firstNode + flank.node, flank.face.number, flank.index));
    }
    return new Connectors(stored.alignment(), stored.names(), stored.infos(), sides);
  }
}
