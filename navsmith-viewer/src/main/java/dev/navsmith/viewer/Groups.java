package dev.navsmith.viewer;

import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Palette;
import dev.navsmith.mesh.Patches;
import dev.navsmith.mesh.Tags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Colours by group.
 *
 * @param legend the groups, the one with most area first
 * @param groupOf each polygon's position in the legend
 */
record Groups(List<Group> legend, int[] groupOf) implements Colouring {
  /** A line of the legend. */
  record Group(String label, int colour, int polygons) {}

  static Groups byTag(NavMesh mesh) {
    return byName(
        mesh,
        "no tag",
        tags ->
            tags.stream()
                .filter(tag -> !tag.startsWith(Tags.PLACE))
                .collect(Collectors.joining(" + ")));
  }

  static Groups byPlace(NavMesh mesh) {
    return byName(mesh, "no place", tags -> Tags.value(tags, Tags.PLACE).orElse(""));
  }

  static Groups byIsland(NavMesh mesh) {
    Islands islands = Islands.of(mesh);
    int[] islandOf = IntStream.range(0, mesh.polygonCount()).map(islands::islandOf).toArray();
    return of(mesh, islandOf, island -> "island " + island, "");
  }

  static Groups bySegment(NavMesh mesh) {

    int[] patchOf = IntStream.range(0, mesh.polygonCount()).map(mesh::patchOf).toArray();
    return of(mesh, patchOf, Patches.names(mesh, " ")::get, "unnamed");
  }

  @Override
  public int colour(int polygon, double height) {
    return legend.get(groupOf[polygon]).colour();
  }

  private static Groups byName(
      NavMesh mesh, String nameless, Function<List<String>, String> naming) {
    Map<List<String>, Integer> keyOfTags = new HashMap<>();
    Map<String, Integer> keyOfName = new LinkedHashMap<>();
    Function<List<String>, Integer> key =
        tags -> keyOfName.computeIfAbsent(naming.apply(tags), unseen -> keyOfName.size());
    int[] keyOf = new int[mesh.polygonCount()];
    Arrays.setAll(keyOf, polygon -> keyOfTags.computeIfAbsent(mesh.tags(polygon), key));
    return of(mesh, keyOf, List.copyOf(keyOfName.keySet())::get, nameless);
  }

  /** Ranks and colours groups that are given by a key, from 0, for each polygon. */
  private static Groups of(NavMesh mesh, int[] keyOf, IntFunction<String> name, String nameless) {
    int keys = Arrays.stream(keyOf).max().orElse(-1) + 1;
    double[] areas = new double[keys];
    int[] counts = new int[keys];
    for (int polygon = 0; polygon < keyOf.length; polygon++) {
      areas[keyOf[polygon]] += mesh.planArea(polygon);
      counts[keyOf[polygon]]++;
    }
    List<Integer> ranked =
        IntStream.range(0, keys).boxed().sorted(Comparator.comparing(key -> -areas[key])).toList();
    List<String> names = ranked.stream().map(name::apply).toList();
    int[] colours = Palette.of(names);
    int[] rankOf = new int[keys];
    List<Group> legend = new ArrayList<>();
    for (int rank = 0; rank < keys; rank++) {
      String label = names.get(rank).isEmpty() ? nameless : names.get(rank);
      legend.add(new Group(label, colours[rank], counts[ranked.get(rank)]));
      rankOf[ranked.get(rank)] = rank;
    }
    return new Groups(legend, Arrays.stream(keyOf).map(key -> rankOf[key]).toArray());
  }
}
