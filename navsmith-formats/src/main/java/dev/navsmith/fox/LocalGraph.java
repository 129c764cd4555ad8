package dev.navsmith.fox;

import dev.navsmith.fox.DraftFace.Flank;
import dev.navsmith.util.Buckets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The node graph within one segment, numbered as the game's generator numbers it. */
final class LocalGraph {
  /** How far a stored weight may be from the one that is derived. */
  static final int WEIGHT_SLACK = 2;

  private static final int[] SIDE_ORDER = {1, 0, 2};

  /** The two sides of each of a triangle's three edges. */
  private static final int[] PAIRS = {1, 0, 0, 2, 2, 1};

  final DraftSegment segment;

  /** The side of each node. Of two that share it, this is the one of the later face. */
  final List<Flank> flanks = new ArrayList<>();

  final Point[] positions;
  final List<Edges.Edge> edges = new ArrayList<>();

  /** The segment's box and vertices, and its faces' corners among those. */
  final Segment outline;

  final int representative;

  private final Generator.Memory memory;

  /** The node at each end of each edge, face by face. The ends 2i and 2i + 1 belong together. */
  private final int[] ends;

  private final Buckets endsOfNode;
  private final int[] edgeOfPair;

  LocalGraph(DraftSegment segment, Lattice lattice, Generator.Memory memory) {
    this.segment = segment;
    this.memory = memory;
    numberNodes();
    positions = new Point[flanks.size()];
    Arrays.setAll(positions, this::position);
    ends = new int[PAIRS.length * segment.faces.size()];
    for (int end = 0; end < ends.length; end++) {
      ends[end] = segment.faces.get(end / PAIRS.length).flanks[PAIRS[end % PAIRS.length]].node;
    }
    endsOfNode = Buckets.of(ends, positions.length);
    edgeOfPair = new int[ends.length / 2];
    for (int end : endsOfNode.items()) {
      if (ends[end ^ 1] > ends[end]) {
        edgeOfPair[end / 2] = edges.size();
        edges.add(edge(ends[end], ends[end ^ 1], lattice));
      }
    }
    outline = outline(segment);
    representative = representative(lattice);
  }

  /** Says whether a node lies within a unit of the middle of its side. */
  static boolean isMiddle(Point node, Point a, Point b) {
    return Math.abs(2 * node.x() - a.x() - b.x()) <= 2
        && Math.abs(2 * node.y() - a.y() - b.y()) <= 2
        && Math.abs(2 * node.z() - a.z() - b.z()) <= 2;
  }

  /** Returns the cost of the cheapest way from the representative to each node. */
  int[] costs() {
    return Edges.of(edges)
        .costs(new Segment.Share(0, edges.size(), 0, positions.length), representative);
  }

  /** Returns the weight of a segment's link: the mean cost of its portals. */
  static int linkWeight(int[] costs, int[] portals) {
    int sum = 0;
    for (int portal : portals) {
      sum += costs[portal];
    }
    return sum / portals.length;
  }

  Point position() {
    return positions[representative];
  }

  /** Returns a node as the file has it. All faces and nodes of the tile must have their numbers. */
  Nodes.Node node(int local, int firstEdge) {
    int[] own = endsOfNode.get(local);
    int[] links = new int[own.length];
    int[] edgeNumbers = new int[own.length];
    for (int i = 0; i < own.length; i++) {
      links[i] = segment.firstNode + ends[own[i] ^ 1];
      edgeNumbers[i] = firstEdge + edgeOfPair[own[i] / 2];
    }
    Flank flank = flanks.get(local);
    DraftSegment beyond = flank.beyond();
    Ref twin =
        beyond == null || flank.across == null
            ? flank.abroad
            : Ref.from(segment.group, beyond.group, beyond.firstNode + flank.across.node);
    return new Nodes.Node(
        positions[local], segment.number, flank.face.number, links, edgeNumbers, twin);
  }

  /** Returns the segment as the file has it, on the same condition. */
  Segment toSegment() {
    List<Face> faces = new ArrayList<>();
    for (DraftFace face : segment.faces) {
      int[] nodes = new int[3];
      @Nullable Ref[] across = new Ref[3];
      for (Flank flank : face.flanks) {
        nodes[flank.index] = flank.node;
        across[flank.index] =
            flank.across == null
                ? flank.abroad
                : Ref.from(
                    segment.group, flank.across.face.segment().group, flank.across.face.number);
      }
      faces.add(Face.of(outline.faces().get(faces.size()).corners(), nodes, across));
    }
    return new Segment(
        segment.attributes(), outline.min(), outline.max(), outline.vertices(), faces, null);
  }

  private void numberNodes() {
    for (DraftFace face : segment.faces) {
      for (int side : SIDE_ORDER) {
        Flank flank = face.flanks[side];
        Flank across = flank.across;
        if (across != null && flank.beyond() == null && across.face.number < face.number) {
          flank.node = across.node;
          flanks.set(flank.node, flank);
        } else {
          flank.node = flanks.size();
          flanks.add(flank);
        }
      }
    }
  }

  private Point position(int node) {
    Point a = flanks.get(node).start();
    Point b = flanks.get(node).end();
    Nodes.Node stored = segment.stored == null ? null : segment.stored.node(node);
    return stored != null && isMiddle(stored.position(), a, b) ? stored.position() : a.halfwayTo(b);
  }

  private Edges.Edge edge(int a, int b, Lattice lattice) {
    int weight = lattice.weight(positions[a], positions[b]);
    Edges.Edge stored = segment.stored == null ? null : segment.stored.edge(edges.size());
    if (stored != null && stored.a() == a && stored.b() == b) {
      weight = memory.weight(stored.weight(), weight);
    }
    return new Edges.Edge(segment.number, a, b, weight);
  }

  private static Segment outline(DraftSegment segment) {
    if (segment.stored != null) {
      Segment stored = segment.stored.segment();
      return Segment.of(segment.attributes(), stored.vertices(), stored.faces());
    }
    Map<Point, Integer> vertices = new LinkedHashMap<>();
    List<Face> faces = new ArrayList<>();
    for (DraftFace face : segment.faces) {
      int[] corners = new int[3];
      for (int i = 0; i < 3; i++) {
        vertices.putIfAbsent(face.corners[i], vertices.size());
        corners[i] = vertices.getOrDefault(face.corners[i], 0);
      }
      faces.add(Face.of(corners, corners, new Ref[3]));
    }
    return Segment.of(segment.attributes(), List.copyOf(vertices.keySet()), faces);
  }

  /**
   * Keeps the stored representative, or takes the node that is nearest to the middle of the box.
   */
  private int representative(Lattice lattice) {
    SegmentGraph.Node stored = segment.stored == null ? null : segment.stored.coarse();
    int best = stored == null ? Words.NONE : Arrays.asList(positions).indexOf(stored.position());
    if (best != Words.NONE) {
      return best;
    }
    Point centre = outline.min().halfwayTo(outline.max());
    best = 0;
    for (int node = 1; node < positions.length; node++) {
      if (lattice.metres(positions[node], centre) < lattice.metres(positions[best], centre)) {
        best = node;
      }
    }
    return best;
  }
}
