package dev.navsmith.havok;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.shape.Rings;
import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How the faces of a mesh hang together, as far as its indexes can be trusted. Methods that take a
 * face, or an edge of one, need a sound face. Points are in the mesh's own coordinates.
 */
final class Topology {
  /** How far from its origin a vertex may be, in metres. A float still tells 6 cm apart there. */
  static final double REACH = 1e6;

  private final Mesh mesh;
  private final int[] owner;
  private final int[] across;
  private final SortedMap<Integer, String> faults = new TreeMap<>();
  private final BitSet sound = new BitSet();

  Topology(Mesh mesh) {
    this.mesh = mesh;
    owner = new int[mesh.edges().size()];
    Arrays.fill(owner, -1);
    for (int face = 0; face < faceCount(); face++) {
      Optional<String> fault = claimEdges(face);
      sound.set(face, fault.isEmpty());
      if (fault.isPresent()) {
        faults.put(face, fault.get());
      }
    }
    across = new int[owner.length];
    Arrays.setAll(across, edge -> isLinked(edge) ? edge(edge).oppositeFace() : -1);
  }

  Mesh mesh() {
    return mesh;
  }

  int faceCount() {
    return mesh.faces().size();
  }

  Face face(int face) {
    return mesh.faces().get(face);
  }

  Edge edge(int edge) {
    return mesh.edges().get(edge);
  }

  /** Returns what is wrong with each face that is no closed loop of edges of its own. */
  SortedMap<Integer, String> faults() {
    return faults;
  }

  IntStream soundFaces() {
    return sound.stream();
  }

  IntStream edgesOf(int face) {
    return IntStream.range(face(face).firstEdge(), face(face).endEdge());
  }

  /** Returns the edges around all sound faces. */
  IntStream sides() {
    return IntStream.range(0, owner.length).filter(edge -> faceOf(edge) >= 0);
  }

  /** Returns the face that lists an edge, as a side or as a user edge, or -1. */
  int ownerOf(int edge) {
    return owner[edge];
  }

  /** Returns the sound face that has an edge as a side, or -1. Any number may be asked. */
  int faceOf(int edge) {
    int face = edge >= 0 && edge < owner.length ? owner[edge] : -1;
    return face >= 0
            && sound.get(face)
            && face(face).firstEdge() <= edge
            && edge < face(face).endEdge()
        ? face
        : -1;
  }

  /** Returns the face beyond an edge, if the two edges name each other and meet; else -1. */
  int across(int edge) {
    return across[edge];
  }

  /** Returns the faces beyond the edges of a face. */
  IntStream neighbours(int face) {
    return edgesOf(face).map(this::across).filter(other -> other >= 0);
  }

  /** Says whether an edge belongs to a face and is free to lead into another tile. */
  boolean isOpening(int face, int edge) {
    return face >= 0 && faceOf(edge) == face && across[edge] < 0;
  }

  /** Returns the edges that name an opposite which is none. */
  int[] brokenLinks() {
    return sides().filter(edge -> across[edge] < 0 && !edge(edge).isBoundary()).toArray();
  }

  /** Returns the vertex at which an edge starts. */
  Vec3 start(int edge) {
    return mesh.vertices().get(edge(edge).a()).toVec3();
  }

  Span span(int edge) {
    return new Span(start(edge), mesh.vertices().get(edge(edge).b()).toVec3());
  }

  /** Returns the plain average of a face's corners. */
  Vec3 centre(int face) {
    Vec3 sum = Vec3.ZERO;
    for (int edge = face(face).firstEdge(); edge < face(face).endEdge(); edge++) {
      sum = sum.plus(start(edge));
    }
    return sum.times(1.0 / face(face).edgeCount());
  }

  Box bounds(int face) {
    return boundsOf(edgesOf(face));
  }

  Box bounds() {
    return boundsOf(sides());
  }

  /** Returns the box around the starts of some edges. */
  Box boundsOf(IntStream edges) {
    Box box = Box.EMPTY;
    for (int edge : edges.toArray()) {
      Vec3 point = start(edge);
      box = box.contains(point) ? box : box.including(point);
    }
    return box;
  }

  /** Returns a face's outline in plan space, as {@link Rings} takes it. */
  double[] ring(int face, Vec3 origin) {
    double[] ring = new double[2 * face(face).edgeCount()];
    for (int i = 0; i < ring.length; i += 2) {
      Vec3 corner = Frame.Y_UP.toPlan(start(face(face).firstEdge() + i / 2).plus(origin));
      ring[i] = corner.x();
      ring[i + 1] = corner.y();
    }
    return ring;
  }

  private Optional<String> claimEdges(int number) {
    Face face = face(number);
    if (face.edgeCount() < 3) {
      return Optional.of("It has " + Numbers.count(face.edgeCount(), "edge") + ".");
    }
    return claim(number, face.firstEdge(), face.edgeCount())
        .or(() -> claim(number, face.firstUserEdge(), face.userEdgeCount()))
        .or(() -> gapIn(face));
  }

  /** Stops at an edge that is taken, so that faces which all name one long run cost little. */
  private Optional<String> claim(int face, int first, int count) {
    if (count != 0 && (count < 0 || first < 0 || first > owner.length - count)) {
      return Optional.of(
          "It lists "
              + Numbers.count(count, "edge")
              + " from edge "
              + first
              + " on, but the mesh has "
              + owner.length
              + ".");
    }
    for (int edge = first; edge < first + count; edge++) {
      if (owner[edge] >= 0) {
        return Optional.of("Its edge " + edge + " belongs to face " + owner[edge] + " already.");
      }
      owner[edge] = face;
      if (!isUsable(edge(edge).a()) || !isUsable(edge(edge).b())) {
        return Optional.of(
            "Its edge "
                + edge
                + " has a vertex that is missing, not finite or over 1,000 km away.");
      }
    }
    return Optional.empty();
  }

  private Optional<String> gapIn(Face face) {
    for (int edge = face.firstEdge(); edge < face.endEdge(); edge++) {
      int next = edge + 1 == face.endEdge() ? face.firstEdge() : edge + 1;
      if (edge(edge).b() != edge(next).a()) {
        return Optional.of("Its edge " + edge + " does not end where edge " + next + " starts.");
      }
    }
    return Optional.empty();
  }

  private boolean isUsable(int vertex) {
    return vertex >= 0
        && vertex < mesh.vertices().size()
        && mesh.vertices().get(vertex).toVec3().length() <= REACH;
  }

  private boolean isLinked(int number) {
    Edge edge = edge(number);
    int opposite = edge.oppositeEdge();
    if (opposite == number || faceOf(number) < 0 || faceOf(opposite) < 0) {
      return false;
    }
    Edge back = edge(opposite);
    return edge.oppositeFace() == owner[opposite]
        && back.oppositeEdge() == number
        && back.oppositeFace() == owner[number]
        && ((edge.a() == back.b() && edge.b() == back.a()) || span(number).meets(span(opposite)));
  }
}
