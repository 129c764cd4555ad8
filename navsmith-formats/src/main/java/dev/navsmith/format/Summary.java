package dev.navsmith.format;

import dev.navsmith.geometry.Box;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.Internal;
import java.util.Map;

/**
 * What a file is and holds.
 *
 * @param variant the game, console or layout
 * @param polygons as the file counts them: triangles, areas, faces or open cells
 * @param area along the ground; for formats that store rectangles, as seen from above
 * @param bounds in the game's coordinates
 * @param islands the parts that nothing in this file joins
 * @param details what else the format has to tell, in order: text, numbers, booleans, points, and
 *     lists and maps of those. Keys are in snake case.
 */
public record Summary(
    String variant,
    int polygons,
    double area,
    Box bounds,
    int islands,
    Map<String, Object> details) {
  /** Takes area, bounds and islands from a mesh. */
  @Internal
  public static Summary of(
      NavMesh mesh, String variant, int polygons, Map<String, Object> details) {
    return new Summary(
        variant, polygons, mesh.area(), mesh.bounds(), Islands.of(mesh).count(), details);
  }
}
