package dev.navsmith.viewer;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Tags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A named place.
 *
 * @param name what it is called
 * @param label where its name belongs: on its ground, near its middle, in plan space
 * @param area as seen from above
 */
record Place(String name, Vec3 label, double area) {
  /** How many of its own widths a large polygon may lie from the middle, and still get the name. */
  private static final double ROOM = 3;

  /** Returns the places of the polygons that pass a test, the largest first. */
  static List<Place> of(NavMesh mesh, IntPredicate shown) {

    Map<String, List<Integer>> members = new LinkedHashMap<>();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (String tag : mesh.tags(polygon)) {
        if (tag.startsWith(Tags.PLACE) && shown.test(polygon)) {
          String name = tag.substring(Tags.PLACE.length());
          members.computeIfAbsent(name, unseen -> new ArrayList<>()).add(polygon);
        }
      }
    }
    return members.entrySet().stream()
        .map(entry -> of(mesh, entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparing(place -> -place.area))
        .toList();
  }

  private static Place of(NavMesh mesh, String name, List<Integer> polygons) {
    List<Vec3> centres = polygons.stream().map(mesh::centre).map(mesh.frame()::toPlan).toList();
    Vec3 sum = Vec3.ZERO;
    double area = 0;
    for (int i = 0; i < centres.size(); i++) {
      double weight = mesh.planArea(polygons.get(i));
      sum = sum.plus(centres.get(i).times(weight));
      area += weight;
    }
    Vec3 middle = area > 0 ? sum.times(1 / area) : centres.get(0);
    Comparator<Integer> byMerit =
        Comparator.comparing(
            i ->
                ROOM * Math.sqrt(mesh.planArea(polygons.get(i)))
                    - middle.distanceTo(centres.get(i)));
    int best = IntStream.range(0, centres.size()).boxed().max(byMerit).orElseThrow();
    return new Place(name, centres.get(best), area);
  }
}
