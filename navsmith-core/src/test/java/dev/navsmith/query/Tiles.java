package dev.navsmith.query;

import dev.navsmith.geometry.Frame;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Meshes drawn as rows of unit squares, the first row at y = 0. A # is a wall, a ~ is water, a
 * digit is ground of that height, and all else is ground at 0.
 */
final class Tiles {
  private Tiles() {}

  static NavMesh mesh(String... rows) {
    return builder(rows).build();
  }

  /** Polygons are numbered row by row, without the walls. */
  static MeshBuilder builder(String... rows) {
    MeshBuilder out = NavMesh.builder(Frame.Z_UP);
    Map<List<Integer>, Integer> polygons = new HashMap<>();
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < rows[y].length(); x++) {
        char tile = rows[y].charAt(x);
        if (tile != '#') {
          int z = Math.max(0, Character.digit(tile, 10));
          int polygon = square(out.tags(tile == '~' ? List.of(Tags.WATER) : List.of()), x, y, z);
          polygons.put(List.of(x, y), polygon);
          join(out, polygon, 3, polygons.getOrDefault(List.of(x - 1, y), -1));
          join(out, polygon, 0, polygons.getOrDefault(List.of(x, y - 1), -1));
        }
      }
    }
    return out;
  }

  /** Adds a square whose edges face south, east, north and west. */
  static int square(MeshBuilder out, double x, double y, double z) {
    return out.polygon(
        out.polygonCount(),
        out.planVertex(x, y, z),
        out.planVertex(x + 1, y, z),
        out.planVertex(x + 1, y + 1, z),
        out.planVertex(x, y + 1, z));
  }

  private static void join(MeshBuilder out, int polygon, int edge, int other) {
    if (other >= 0) {
      out.portal(polygon, edge, other);
      out.portal(other, (edge + 2) % 4, polygon);
    }
  }
}
