package dev.navsmith.havok;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes the faces of a mesh that has only sound ones, and keeps the order of all that stays. */
final class Surgery {
  /** A mesh, and for each face and edge that it had before, its new number or -1. */
  record Result(Mesh mesh, int[] faces, int[] edges) {}

  private Surgery() {}

  /** Returns a new number. One that was out of range is no business of the change, and stays. */
  static int renumber(int[] numbers, int old) {
    return old >= 0 && old < numbers.length ? numbers[old] : old;
  }

  /** Removes faces, their edges, and the vertices that only those used. */
  static Result delete(Part part, BitSet doomed) {
    Mesh mesh = part.mesh();
    IntPredicate goes = edge -> isOf(part, edge, doomed);
    BitSet unused = vertices(mesh, goes);
    unused.andNot(vertices(mesh, goes.negate()));
    int[] keptFaces = kept(mesh.faces(), doomed::get);
    int[] keptEdges = kept(mesh.edges(), goes);
    int[] keptVertices = kept(mesh.vertices(), unused::get);
    int[] faces = inverse(keptFaces, mesh.faces().size());
    int[] edges = inverse(keptEdges, mesh.edges().size());
    int[] vertices = inverse(keptVertices, mesh.vertices().size());
    UnaryOperator<Edge> changed =
        edge ->
            renumbered(edge, edges, faces)
                .between(renumber(vertices, edge.a()), renumber(vertices, edge.b()));
    return new Result(
        mesh.withGeometry(
                select(mesh.faces(), keptFaces)
                    .map(face -> renumbered(face, edges, face.edgeCount()))
                    .toList(),
                select(mesh.edges(), keptEdges).map(changed).toList(),
                select(mesh.vertices(), keptVertices).toList())
            .withData(mesh.faceData().select(keptFaces), mesh.edgeData().select(keptEdges)),
        faces,
        edges);
  }

  /**
   * Moves faces. They are parted from those that stay, which keep their shape. No number changes.
   */
  static Mesh move(Part part, BitSet moved, Vec3 by) {
    Mesh mesh = part.mesh();
    IntPredicate moves = edge -> isOf(part, edge, moved);
    BitSet staying = vertices(mesh, moves.negate());
    List<Vec4> vertices = new ArrayList<>(mesh.vertices());
    int[] movedAs = new int[vertices.size()];
    for (int vertex : vertices(mesh, moves).stream().toArray()) {
      movedAs[vertex] = staying.get(vertex) ? vertices.size() : vertex;
      if (staying.get(vertex)) {
        vertices.add(vertices.get(vertex));
      }
      vertices.set(movedAs[vertex], vertices.get(vertex).plus(by));
    }
    List<Edge> edges = new ArrayList<>();
    for (int number = 0; number < mesh.edges().size(); number++) {
      Edge edge = mesh.edges().get(number);
      int beyond = part.topology().across(number);
      Edge own = moves.test(number) ? edge.between(movedAs[edge.a()], movedAs[edge.b()]) : edge;
      edges.add(beyond >= 0 && moved.get(beyond) != moves.test(number) ? own.facing(-1, -1) : own);
    }
    return mesh.withGeometry(mesh.faces(), edges, vertices);
  }

  /**
   * Cuts boundary edges at points, given in each edge's direction. Its first piece stands for it.
   */
  static Result cut(Part part, Map<Integer, List<Vec3>> cuts) {
    Mesh mesh = part.mesh();
    List<Vec4> vertices = new ArrayList<>(mesh.vertices());
    List<Edge> pieces = new ArrayList<>();
    IntList sources = new IntList();
    int[] starts = new int[mesh.edges().size() + 1];
    for (int number = 0; number < mesh.edges().size(); number++) {
      Edge edge = mesh.edges().get(number);
      int from = edge.a();
      for (Vec3 point : cuts.getOrDefault(number, List.of())) {
        pieces.add(edge.between(from, vertices.size()));
        sources.add(number);
        from = vertices.size();
        vertices.add(Vec4.of(point, 1));
      }
      pieces.add(edge.between(from, edge.b()));
      sources.add(number);
      starts[number + 1] = pieces.size();
    }
    int[] faces = IntStream.range(0, mesh.faces().size()).toArray();
    int[] edges = Arrays.copyOf(starts, mesh.edges().size());
    return new Result(
        mesh.withGeometry(
                mesh.faces().stream()
                    .map(
                        face ->
                            renumbered(
                                face, edges, starts[face.endEdge()] - starts[face.firstEdge()]))
                    .toList(),
                pieces.stream().map(edge -> renumbered(edge, edges, faces)).toList(),
                vertices)
            .withData(mesh.faceData(), mesh.edgeData().select(sources.toArray())),
        faces,
        edges);
  }

  /** Points each broken link at a free edge between the same two vertices, or makes it a wall. */
  static Mesh relink(Part part) {
    Topology topology = part.topology();
    List<Edge> edges = new ArrayList<>(part.mesh().edges());
    int[] broken = topology.brokenLinks();
    Arrays.stream(broken).forEach(edge -> edges.set(edge, edges.get(edge).facing(-1, -1)));
    Map<Pair, Integer> free = new HashMap<>();
    topology
        .sides()
        .filter(edge -> edges.get(edge).isBoundary())
        .forEach(
            edge -> free.putIfAbsent(new Pair(edges.get(edge).a(), edges.get(edge).b()), edge));
    for (int number : broken) {
      Edge edge = edges.get(number);
      Integer twin = free.get(new Pair(edge.b(), edge.a()));
      if (twin != null && twin != number && edge.isBoundary() && edges.get(twin).isBoundary()) {
        edges.set(number, edge.facing(twin, topology.faceOf(twin)));
        edges.set(twin, edges.get(twin).facing(number, topology.faceOf(number)));
      }
    }
    return part.mesh().withGeometry(part.mesh().faces(), edges, part.mesh().vertices());
  }

  private static boolean isOf(Part part, int edge, BitSet faces) {
    int owner = part.topology().ownerOf(edge);
    return owner >= 0 && faces.get(owner);
  }

  private static Face renumbered(Face face, int[] edges, int edgeCount) {
    int firstUserEdge =
        face.userEdgeCount() > 0 ? edges[face.firstUserEdge()] : face.firstUserEdge();
    return face.withEdges(edges[face.firstEdge()], edgeCount, firstUserEdge);
  }

  private static Edge renumbered(Edge edge, int[] edges, int[] faces) {
    return edge.facing(renumber(edges, edge.oppositeEdge()), renumber(faces, edge.oppositeFace()));
  }

  /** Returns the vertices that some edges use. An edge that no face lists may name any number. */
  private static BitSet vertices(Mesh mesh, IntPredicate edges) {
    BitSet used = new BitSet();
    IntStream.range(0, mesh.edges().size())
        .filter(edges)
        .flatMap(edge -> IntStream.of(mesh.edges().get(edge).a(), mesh.edges().get(edge).b()))
        .filter(vertex -> vertex >= 0 && vertex < mesh.vertices().size())
        .forEach(used::set);
    return used;
  }

  private static int[] kept(List<?> items, IntPredicate goes) {
    return IntStream.range(0, items.size()).filter(goes.negate()).toArray();
  }

  private static <T> Stream<T> select(List<T> items, int[] numbers) {
    return Arrays.stream(numbers).mapToObj(items::get);
  }

  private static int[] inverse(int[] kept, int count) {
    int[] numbers = new int[count];
    Arrays.fill(numbers, -1);
    for (int i = 0; i < kept.length; i++) {
      numbers[kept[i]] = i;
    }
    return numbers;
  }
}
