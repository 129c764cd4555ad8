package dev.navsmith.valve;

import dev.navsmith.format.Details;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file as the rest of navsmith sees it. Safe to share between threads. */
interface MapView {
  Frame FRAME = Frame.Z_UP.withUnit(0.0254);

  /**
   * Adds a polygon for each area, and a portal or a link for each move that the file allows.
   *
   * @param hull which of Source 2's meshes to add; all if empty
   * @return how many areas were left out since they have no finite shape
   */
  int addTo(MeshBuilder mesh, String label, OptionalInt hull);

  Summary summary(OptionalInt hull);

  Details details(int id);

  /** Returns a mesh of this file alone. */
  default NavMesh mesh(OptionalInt hull) {
    MeshBuilder mesh = NavMesh.builder(FRAME);
    addTo(mesh, "", hull);
    return mesh.build();
  }

  /**
   * Returns the link for a connection that is no portal. The file does not say how it is travelled.
   */
  static Link link(int from, int to, Vec3 start, Vec3 end) {
    double rise = end.z() - start.z();
    Link.Kind kind =
        Math.abs(rise) <= Game.STEP_HEIGHT
            ? Link.Kind.GAP
            : rise > 0 ? Link.Kind.JUMP : Link.Kind.DROP;
    return new Link(from, to, start, end, kind, List.of());
  }

  /** Returns how many areas have each flag, by name. */
  static Map<String, Long> flagCounts(Stream<List<String>> flagsOfAreas) {
    return flagsOfAreas
        .flatMap(List::stream)
        .collect(Collectors.groupingBy(flag -> flag, TreeMap::new, Collectors.counting()));
  }

  static List<String> texts(int[] ids) {
    return Arrays.stream(ids).mapToObj(Fields::text).toList();
  }
}
