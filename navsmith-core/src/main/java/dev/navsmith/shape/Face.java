package dev.navsmith.shape;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A flat convex piece of a polygon.
 *
 * @param keys for each side, what it is meant to share with one other face: a door, or the inside
 *     of the polygon. A wall is shared with none.
 */
record Face(int polygon, int[] vertices, int[] keys) {
  /** Returns the key of the sides within a polygon. */
  static int insideKey(int polygon) {
    return Outlines.WALL - 1 - polygon;
  }

  int vertex(int corner) {
    return vertices[corner % vertices.length];
  }

  /**
   * Returns the faces with a new vertex in the middle of each side that would otherwise have both
   * its vertices in common with a side that it is not meant to share. That happens where a wall
   * stands between two faces that are joined around both its ends.
   */
  static List<Face> separated(List<Face> faces, List<Vec3> vertices) {
    List<int[]> rings = new ArrayList<>();
    IntList keys = new IntList();
    for (Face face : faces) {
      rings.add(face.vertices);
      for (int key : face.keys) {
        keys.add(key);
      }
    }
    Sides sides = new Sides(rings, vertices.size());
    Map<List<Integer>, Integer> middles = new HashMap<>();
    List<Face> result = new ArrayList<>();
    for (int i = 0; i < faces.size(); i++) {
      Face face = faces.get(i);
      List<Face> pieces = List.of(face);
      for (int corner = 0; corner < face.vertices.length; corner++) {
        int a = face.vertex(corner);
        int b = face.vertex(corner + 1);
        int side = sides.side(i, corner);
        int[] back = sides.between(b, a);
        int first = Math.min(sides.between(a, b)[0], back.length == 0 ? side : back[0]);
        int key = face.keys[corner];
        if (first != side && (key == Outlines.WALL || key != keys.get(first))) {
          List<Integer> name =
              key == Outlines.WALL ? List.of(side) : List.of(Math.min(a, b), Math.max(a, b), key);
          if (middles.putIfAbsent(name, vertices.size()) == null) {
            vertices.add(vertices.get(a).towards(vertices.get(b), 0.5));
          }
          int middle = Objects.requireNonNull(middles.get(name));
          pieces =
              pieces.stream()
                  .flatMap(piece -> piece.split(a, b, middle, vertices).stream())
                  .toList();
        }
      }
      result.addAll(pieces);
    }
    return result;
  }

  /**
   * Cuts the face from a point on its side a, b to the corner farthest from it, if it has that
   * side.
   */
  private List<Face> split(int a, int b, int middle, List<Vec3> points) {
    int count = vertices.length;
    int side =
        IntStream.range(0, count)
            .filter(i -> vertex(i) == a && vertex(i + 1) == b)
            .findFirst()
            .orElse(-1);
    if (side < 0) {
      return List.of(this);
    }
    Vec3 along = points.get(b).minus(points.get(a));
    int apex =
        IntStream.range(side + 2, side + count)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i -> along.cross(points.get(vertex(i)).minus(points.get(a))).z()))
            .orElseThrow();
    return List.of(wedge(middle, side + 1, apex), wedge(middle, apex, side + count));
  }

  private Face wedge(int tip, int from, int to) {
    return new Face(
        polygon,
        IntStream.concat(IntStream.of(tip), IntStream.rangeClosed(from, to).map(this::vertex))
            .toArray(),
        new int[0]);
  }
}
