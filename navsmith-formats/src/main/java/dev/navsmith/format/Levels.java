package dev.navsmith.format;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.shape.Flaw;
import dev.navsmith.shape.Stitcher;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What all level formats do alike, once a file is a soup. */
final class Levels {
  private static final Rule WALL =
      Rule.warning(
          "wall-face",
          "Conversion drops it. If the file is level geometry, use bake; if another axis is up, use --up.");
  private static final Rule DEGENERATE =
      Rule.warning("degenerate-face", "Conversion drops it, and joins its neighbours.");
  private static final Rule DOUBLED =
      Rule.warning("doubled-face", "Conversion keeps the first only.");
  private static final Rule STRAY_LINE =
      Rule.warning("stray-line", "Conversion drops it. Move its ends onto faces, or delete it.");
  private static final Rule NO_FLOOR = Rule.warning("no-floor", "A conversion would be empty.");

  private Levels() {}

  /** Stitches before it scales, so that the scale has no say in what is joined. */
  static NavMesh mesh(List<MeshFile<Soup>> files, Options options) {
    return scaled(Stitcher.stitch(soups(files, options), options.job()), options);
  }

  static Summary summary(MeshFile<Soup> file, Options options) {
    Soup soup = file.document();
    Set<Soup.Label> labels = new LinkedHashSet<>();
    Box bounds = Box.EMPTY;
    long triangles = 0;
    for (int face = 0; face < soup.faceCount(); face++) {
      labels.add(soup.label(face));
      triangles += soup.cornerCount(face) - 2;
      for (int corner = 0; corner < soup.cornerCount(face); corner++) {
        bounds =
            bounds.including(
                soup.position(soup.vertex(face, corner)).times(options.scale().orElse(1)));
      }
    }
    NavMesh mesh = mesh(List.of(file), options.quiet());
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("vertices", soup.vertexCount());
    details.put("triangles", triangles);
    details.put("lines", soup.lines().size());
    details.put("groups", countNames(labels, Soup.Label::group));
    details.put("materials", countNames(labels, Soup.Label::material));
    details.put("walkable_polygons", mesh.polygonCount());
    details.put("links", mesh.links().size());
    return new Summary(
        "", soup.faceCount(), mesh.area(), bounds, Islands.of(mesh).count(), details);
  }

  static void check(MeshFile<Soup> file, Options options, Findings.InFile findings) {
    try {
      NavMesh mesh =
          Stitcher.stitch(
              soups(List.of(file), options), (Flaw flaw) -> report(flaw, options, findings));
      if (mesh.polygonCount() == 0) {
        findings.report(NO_FLOOR, "", "The file has no face that can be stood on.");
      }
    } catch (NavsmithException e) {
      findings.report(Rule.error("unstitchable", ""), e.place(), e.problem());
    }
  }

  private static void report(Flaw flaw, Options options, Findings.InFile findings) {
    String face = "face " + flaw.number();
    Vec3 at = flaw.position().times(options.scale().orElse(1));
    switch (flaw.kind()) {
      case WALL -> findings.report(WALL, face, at, "The face stands upright.");
      case DEGENERATE -> findings.report(DEGENERATE, face, at, "The face has no area.");
      case DOUBLED -> findings.report(DOUBLED, face, at, "An earlier face has the same corners.");
      case STRAY_LINE ->
          findings.report(
              STRAY_LINE,
              "loose edge " + flaw.number(),
              at,
              "The link or portal does not end on the mesh.");
      case FLIPPED -> {} // Nothing is lost.
    }
  }

  private static Map<String, Soup> soups(List<MeshFile<Soup>> files, Options options) {
    Map<String, Soup> soups = new LinkedHashMap<>();
    files.forEach(file -> soups.put(file.label(), file.document().withFrame(options.levelFrame())));
    return soups;
  }

  private static NavMesh scaled(NavMesh mesh, Options options) {
    double scale = options.scale().orElse(1);
    return scale == 1 ? mesh : mesh.transformed(mesh.frame(), scale, Vec3.ZERO);
  }

  private static long countNames(Set<Soup.Label> labels, Function<Soup.Label, String> name) {
    return labels.stream().map(name).filter(text -> !text.isEmpty()).distinct().count();
  }
}
