package dev.navsmith.havok;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.StreamingSet.MeshLink;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patch;
import dev.navsmith.shape.Rings;
import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Turns files into one {@link NavMesh} in world coordinates, joined by their streaming links. */
final class MeshView {
  /** Splitting takes time by the square of the corners. The game's largest known face has 77. */
  private static final int MOST_CORNERS_TO_SPLIT = 1024;

  /** For each edge of a part, the polygon that has it, or -1, and which of its sides it is. */
  private record Sides(Part part, int[] polygon, int[] side) {
    Span span(int edge) {
      return part.topology().span(edge).plus(part.origin());
    }
  }

  private final MeshBuilder out = NavMesh.builder(Frame.Y_UP);
  private final Map<Part, Sides> sides = new HashMap<>();

  private MeshView() {}

  static NavMesh of(Atlas atlas, Job job) {
    MeshView view = new MeshView();
    for (Part part : atlas.parts()) {
      view.addFaces(part, job);
      view.joinFaces(part, job);
    }
    for (Part part : atlas.parts()) {
      view.joinTiles(part, atlas.seams(part), job);
    }
    return view.out.build();
  }

  private void addFaces(Part part, Job job) {
    Topology topology = part.topology();
    int edges = part.mesh().edges().size();
    Sides own = new Sides(part, new int[edges], new int[edges]);
    Arrays.fill(own.polygon, -1);
    sides.put(part, own);
    int[] vertices = new int[part.mesh().vertices().size()];
    Arrays.fill(vertices, -1);
    int leftOut = topology.faults().size();
    for (int face : topology.soundFaces().toArray()) {
      List<int[]> pieces = pieces(topology.ring(face, part.origin()));
      leftOut += pieces.isEmpty() ? 1 : 0;
      String cluster = part.where("cluster " + topology.face(face).cluster());
      out.patch(new Patch(part.file().label(), cluster, part.idPrefix()));
      out.tags(Materials.tags(Materials.of(part.mesh(), face)));
      addPieces(own, face, pieces, vertices);
    }
    noteDamage(part, leftOut, "damaged face", job);
  }

  /** A face with no area stays whole, since the game's ways lead through such faces too. */
  private static List<int[]> pieces(double[] ring) {
    int corners = ring.length / 2;
    if (corners > MOST_CORNERS_TO_SPLIT && !Rings.isConvex(ring)) {
      return List.of();
    }
    List<int[]> pieces = Rings.convexPieces(ring);
    BitSet used = new BitSet();
    for (int[] piece : pieces) {
      for (int i = 0; i < piece.length; i++) {
        int side = sideBetween(piece[i], piece[(i + 1) % piece.length], corners);
        if (side >= 0) {
          used.set(side);
        }
      }
    }
    return used.cardinality() == corners || !Shapes.isNearlyConvex(ring)
        ? pieces
        : List.of(IntStream.range(0, corners).toArray());
  }

  /** Returns the side of a face between two of its corners, or -1 for a diagonal. */
  private static int sideBetween(int from, int to, int corners) {
    return (from + 1) % corners == to ? from : (to + 1) % corners == from ? to : -1;
  }

  private void addPieces(Sides own, int number, List<int[]> pieces, int[] vertices) {
    Face face = own.part.topology().face(number);
    Map<Pair, Pair> diagonals = new HashMap<>();
    for (int[] piece : pieces) {
      int[] corners = new int[piece.length];
      Arrays.setAll(corners, i -> vertex(own.part, face.firstEdge() + piece[i], vertices));
      int polygon = out.polygon(number, corners);
      for (int i = 0; i < piece.length; i++) {
        Pair ends = new Pair(piece[i], piece[(i + 1) % piece.length]);
        int side = sideBetween(ends.from(), ends.to(), face.edgeCount());
        Pair twin = side < 0 ? diagonals.remove(ends.reversed()) : null;
        if (side >= 0) {
          own.polygon[face.firstEdge() + side] = polygon;
          own.side[face.firstEdge() + side] = i;
        } else if (twin == null) {
          diagonals.put(ends, new Pair(polygon, i));
        } else {
          out.portal(polygon, i, twin.from());
          out.portal(twin.from(), twin.to(), polygon);
        }
      }
    }
  }

  private int vertex(Part part, int edge, int[] vertices) {
    int vertex = part.topology().edge(edge).a();
    if (vertices[vertex] < 0) {
      vertices[vertex] = out.vertex(part.topology().start(edge).plus(part.origin()));
    }
    return vertices[vertex];
  }

  private void joinFaces(Part part, Job job) {
    Topology topology = part.topology();
    Sides own = sidesOf(part);
    topology
        .sides()
        .filter(edge -> topology.across(edge) >= 0)
        .forEach(edge -> join(own, edge, own, topology.edge(edge).oppositeEdge()));
    noteDamage(part, topology.brokenLinks().length, "broken link", job);
    long userEdges =
        topology.soundFaces().mapToLong(face -> topology.face(face).userEdgeCount()).sum();
    if (userEdges > 0) {
      job.note(
          part.file().label()
              + ": the mesh leaves out "
              + Numbers.count(userEdges, "user edge")
              + ".");
    }
  }

  private void joinTiles(Part part, List<Seam> seams, Job job) {
    int stale = 0;
    for (Seam seam : seams) {
      for (MeshLink link : new LinkedHashSet<>(seam.links())) {
        if (seam.fits(link)) {
          join(sidesOf(part), link.edge(), sidesOf(seam.far()), link.oppositeEdge());
        } else {
          stale++;
        }
      }
    }
    noteDamage(part, stale, "stale streaming link", job);
  }

  /**
   * Opens one way. Edges that meet, but do not lie on one line in plan, get a link for a portal.
   */
  private void join(Sides near, int edge, Sides far, int opposite) {
    int from = near.polygon[edge];
    int to = far.polygon[opposite];
    if (from < 0 || to < 0 || from == to || near.part.topology().edge(edge).isBlocked()) {
      return;
    }
    Span own = near.span(edge);
    Span other = far.span(opposite);
    if (own.a().equals(other.b()) && own.b().equals(other.a())) {
      out.portal(from, near.side[edge], to);
      return;
    }
    own.shared(other)
        .ifPresent(
            stretch -> {
              if (own.isInLineWith(other)) {
                out.portal(from, near.side[edge], to, stretch.a(), stretch.b());
              } else {
                Vec3 start = stretch.middle();
                out.link(new Link(from, to, start, other.beside(start), Link.Kind.GAP, List.of()));
              }
            });
  }

  private Sides sidesOf(Part part) {
    return Objects.requireNonNull(sides.get(part));
  }

  private static void noteDamage(Part part, int count, String what, Job job) {
    if (count > 0) {
      job.note(
          part.file().label()
              + ": left out "
              + Numbers.count(count, what)
              + ". Run check to see why.");
    }
  }
}
