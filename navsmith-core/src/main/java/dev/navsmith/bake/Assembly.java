package dev.navsmith.bake;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Surface;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.UnionFind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins the pieces of all sheets into one mesh, and leaves out the islands that are too small. */
final class Assembly {
  private final List<Piece> pieces;
  private final Level level;
  private final MeshBuilder mesh;
  private final Map<Vec3, Integer> vertices = new HashMap<>();

  /** For each edge of each piece, the piece beyond it, or -1. */
  private final int[][] neighbours;

  private record Edge(int x, int y, int toX, int toY, int sheet, int beyond) {
    Edge reversed() {
      return new Edge(toX, toY, x, y, beyond, sheet);
    }
  }

  private record Place(int piece, int edge) {}

  private Assembly(List<Piece> pieces, Level level) {
    this.pieces = pieces;
    this.level = level;
    mesh = NavMesh.builder(level.frame());
    neighbours = new int[pieces.size()][];
  }

  /** Returns the mesh so far, to which links can be added. */
  static MeshBuilder join(List<Piece> pieces, Level level) {
    Assembly assembly = new Assembly(pieces, level);
    int[] numbers = assembly.numberLargeIslands(assembly.findNeighbours());
    for (int piece = 0; piece < numbers.length; piece++) {
      if (numbers[piece] >= 0) {
        assembly.add(piece, numbers);
      }
    }
    return assembly.mesh;
  }

  /** Returns the islands. */
  private UnionFind findNeighbours() {
    UnionFind islands = new UnionFind(pieces.size());
    Map<Edge, Place> open = new HashMap<>();
    for (int number = 0; number < pieces.size(); number++) {
      Piece piece = pieces.get(number);
      neighbours[number] = new int[piece.cornerCount()];
      Arrays.fill(neighbours[number], -1);
      for (int i = 0; i < piece.cornerCount(); i++) {
        Edge edge =
            new Edge(
                piece.x(i),
                piece.y(i),
                piece.x(i + 1),
                piece.y(i + 1),
                piece.sheet().id(),
                piece.beyond()[i]);
        Place other = open.remove(edge.reversed());
        if (other != null) {
          neighbours[number][i] = other.piece;
          neighbours[other.piece][other.edge] = number;
          islands.union(number, other.piece);
        } else if (edge.beyond != Floor.NO_SHEET) {
          open.put(edge, new Place(number, i));
        }
      }
    }
    if (!open.isEmpty()) {
      throw new IllegalStateException("Two sheets disagree on their border");
    }
    return islands;
  }

  /** Returns each piece's number in the mesh, or -1. Cells are counted, which simplifying keeps. */
  private int[] numberLargeIslands(UnionFind islands) {
    long[] areas = new long[pieces.size()];
    double cell = level.settings().cellSize;
    long least = Math.round(level.settings().minRegion / cell / cell);
    for (int piece = 0; piece < areas.length; piece++) {
      Sheet sheet = pieces.get(piece).sheet();
      if (piece == 0 || pieces.get(piece - 1).sheet().id() != sheet.id()) {
        areas[islands.find(piece)] += sheet.cellCount();
      }
    }
    int[] numbers = new int[areas.length];
    for (int piece = 0, count = 0; piece < areas.length; piece++) {
      numbers[piece] = areas[islands.find(piece)] >= least ? count++ : -1;
    }
    return numbers;
  }

  private void add(int number, int[] numbers) {
    Piece piece = pieces.get(number);
    int cover = piece.sheet().cover();
    int[] corners = new int[piece.cornerCount()];
    Arrays.setAll(corners, i -> vertex(inPlan(piece.corners(), 3 * i)));
    mesh.tags(level.names().tags(Cover.kind(cover), Cover.isLow(cover)))
        .surface(surface(piece.detail()))
        .polygon(numbers[number], corners);
    for (int edge = 0; edge < corners.length; edge++) {
      if (neighbours[number][edge] >= 0) {
        mesh.portal(numbers[number], edge, numbers[neighbours[number][edge]]);
      }
    }
  }

  private int vertex(Vec3 point) {
    return vertices.computeIfAbsent(
        point, unseen -> mesh.planVertex(point.x(), point.y(), point.z()));
  }

  private Surface surface(double[] detail) {
    DoubleList triangles = new DoubleList();
    for (int at = 0; at < detail.length; at += 3) {
      Vec3 point = inPlan(detail, at);
      triangles.add(point.x(), point.y(), point.z());
    }
    return detail.length == 0 ? Surface.FLAT : Surface.of(triangles.toArray());
  }

  private Vec3 inPlan(double[] points, int at) {
    return level.grid().toPlan(points[at], points[at + 1], points[at + 2]);
  }
}
