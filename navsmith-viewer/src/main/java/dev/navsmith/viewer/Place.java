package dev.navsmith.viewer;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A named place.
 *
 * @param name what it is called
 * @param label where its name belongs: on its ground, near its middle, in plan space
 * @param area as seen from above
 */
record Place(String name, Vec3 label, double area) {
  /** Returns the places of the polygons that pass a test, the largest first. */
  static List<Place> of(NavMesh mesh, IntPredicate shown) {
    Map<List<String>, Optional<String>> names = new HashMap<>();
    Map<String, List<Integer>> members = new LinkedHashMap<>();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      Optional<String> name =
          names.computeIfAbsent(mesh.tags(polygon), tags -> Tags.value(tags, Tags.PLACE));
      if (name.isPresent() && shown.test(polygon)) {
        members.computeIfAbsent(name.get(), unseen -> new ArrayList<>()).add(polygon);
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
    return new Place(
        name, Collections.min(centres, Comparator.comparing(middle::distanceTo)), area);
  }
}
