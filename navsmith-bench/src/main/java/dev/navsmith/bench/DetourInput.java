package dev.navsmith.bench;

import dev.navsmith.QueryTable;
import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.NavMesh;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes a flat mesh and its queries as {@code detour_routes.cpp} reads them. */
final class DetourInput {
  private static final int MOST_CORNERS = 6;

  private record Edge(int from, int to) {}

  private final NavMesh mesh;
  private final List<List<Integer>> pieces = new ArrayList<>();
  private final Set<Edge> open = new HashSet<>();

  private DetourInput(NavMesh mesh) {
    this.mesh = mesh;
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      List<Integer> ring = new ArrayList<>();
      for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
        ring.add(mesh.vertex(polygon, corner));
      }
      for (int portal = mesh.portals().first(polygon);
          portal < mesh.portals().end(polygon);
          portal++) {
        open.add(edge(ring, mesh.portals().edge(portal)));
      }
      split(ring);
    }
  }

  static String text(NavMesh mesh, List<QueryTable.Query> queries) {
    DetourInput input = new DetourInput(mesh);
    StringJoiner out = new StringJoiner("\n");
    out.add(mesh.vertexCount() + " " + input.pieces.size() + " " + queries.size());
    IntStream.range(0, mesh.vertexCount())
        .forEach(vertex -> out.add(mesh.x(vertex) + " " + mesh.y(vertex)));
    input.writePieces(out);
    queries.forEach(
        query ->
            out.add(
                query.from().x()
                    + " "
                    + query.from().y()
                    + " "
                    + query.to().x()
                    + " "
                    + query.to().y()));
    return out.toString();
  }

  private void writePieces(StringJoiner out) {
    Map<Edge, Integer> owners = new HashMap<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (int corner = 0; corner < pieces.get(piece).size(); corner++) {
        owners.put(edge(pieces.get(piece), corner), piece);
      }
    }
    for (List<Integer> piece : pieces) {
      StringBuilder line = new StringBuilder().append(piece.size());
      piece.forEach(vertex -> line.append(' ').append(vertex));
      for (int corner = 0; corner < piece.size(); corner++) {
        Edge edge = edge(piece, corner);
        line.append(' ')
            .append(
                open.contains(edge) ? owners.getOrDefault(new Edge(edge.to, edge.from), -1) : -1);
      }
      out.add(line);
    }
  }

  /** Cuts off pieces with as many corners as Detour takes, so that it gets as few as can be. */
  private void split(List<Integer> whole) {
    List<Integer> ring = new ArrayList<>(whole);
    for (int tries = 0; ring.size() > MOST_CORNERS; tries++) {
      int size = MOST_CORNERS - tries / ring.size();
      List<Integer> piece = List.copyOf(ring.subList(0, size));
      List<Integer> rest = new ArrayList<>(ring.subList(size - 1, ring.size()));
      rest.add(ring.get(0));
      if (hasArea(piece) && hasArea(rest)) {
        pieces.add(piece);
        open.add(edge(piece, size - 1));
        open.add(edge(rest, rest.size() - 1));
        split(rest);
        return;
      }
      Collections.rotate(ring, 1);
    }
    pieces.add(ring);
  }

  private boolean hasArea(List<Integer> ring) {
    int a = ring.get(0);
    int b = ring.get(ring.size() - 1);
    return ring.stream()
        .anyMatch(
            c -> Plane.turn(mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b), mesh.x(c), mesh.y(c)) != 0);
  }

  private static Edge edge(List<Integer> ring, int corner) {
    return new Edge(ring.get(corner), ring.get((corner + 1) % ring.size()));
  }
}
