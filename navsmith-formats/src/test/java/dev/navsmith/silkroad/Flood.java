package dev.navsmith.silkroad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Holds a mesh against a flood fill of tiles. */
final class Flood {
  private Flood() {}

  /** Asserts that the mesh has just the open tiles, and joins two exactly when the fill does. */
  static void assertAgrees(NavMesh mesh, int regions, Fixtures.TileTest blocked) {
    int side = 96 * regions;
    int[] filled = fill(side, blocked);
    int[] islandOfTile = new int[side * side];
    Arrays.fill(islandOfTile, -1);
    Islands islands = Islands.of(mesh);
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      Vec3 min = mesh.position(mesh.vertex(polygon, 0)).minus(Fixtures.at(0, 0, 0));
      Vec3 max = mesh.position(mesh.vertex(polygon, 2)).minus(Fixtures.at(0, 0, 0));
      for (int z = (int) min.z() / 20; z < max.z() / 20; z++) {
        Arrays.fill(
            islandOfTile,
            z * side + (int) min.x() / 20,
            z * side + (int) max.x() / 20,
            islands.islandOf(polygon));
      }
    }
    Map<Integer, Integer> names = new HashMap<>(Map.of(-1, -1));
    Arrays.setAll(islandOfTile, tile -> names.computeIfAbsent(islandOfTile[tile], island -> tile));
    assertThat(Arrays.mismatch(islandOfTile, filled))
        .as("the first tile that differs")
        .isEqualTo(-1);
    Portals portals = mesh.portals();
    assertThat(IntStream.range(0, mesh.polygonCount()))
        .as("each portal has one back")
        .allMatch(
            from ->
                IntStream.range(portals.first(from), portals.end(from))
                    .allMatch(p -> portals.between(portals.target(p), from) >= 0));
  }

  /** Gives each open tile the number of the first tile that it is connected to, and others -1. */
  private static int[] fill(int side, Fixtures.TileTest blocked) {
    int[] first = new int[side * side];
    Arrays.fill(first, -1);
    Deque<int[]> open = new ArrayDeque<>();
    for (int start = 0; start < first.length; start++) {
      open.add(new int[] {start % side, start / side});
      while (!open.isEmpty()) {
        int x = open.element()[0];
        int z = open.remove()[1];
        if (x >= 0
            && z >= 0
            && x < side
            && z < side
            && first[z * side + x] < 0
            && !blocked.test(x, z)) {
          first[z * side + x] = start;
          Collections.addAll(
              open,
              new int[] {x + 1, z},
              new int[] {x - 1, z},
              new int[] {x, z + 1},
              new int[] {x, z - 1});
        }
      }
    }
    return first;
  }
}
