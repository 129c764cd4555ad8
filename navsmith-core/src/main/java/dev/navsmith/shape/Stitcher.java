package dev.navsmith.shape;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.Internal;
import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Makes a navigation mesh of faces as modelling programs export them. Faces are joined where their
 * edges meet, in height too, so storeys stay apart. A polygon's id is the number of its face, from
 * 1; its patch is the face's group, and its tags come from the material ({@link MaterialNames}).
 */
@Internal
public final class Stitcher {
  /** Wider than the cracks at the seams of tiles, in any game's unit. */
  private static final double WIDEST_CRACK = 0.01;

  private static final double CRACK_IN_EDGES = 0.01;
  private static final double LINE_REACH_IN_EDGES = 0.25;
  private static final int EDGE_SAMPLES = 1001;

  private Stitcher() {}

  /** Stitches one soup, and notes what was dropped. */
  public static NavMesh stitch(Soup soup, Job job) {
    return stitch(Map.of("", soup), job);
  }

  /**
   * Stitches soups of one frame, given by their files' names in order, and notes what was dropped.
   */
  public static NavMesh stitch(Map<String, Soup> soups, Job job) {
    Map<Flaw.Kind, Integer> counts = new EnumMap<>(Flaw.Kind.class);
    NavMesh mesh = stitch(soups, (Flaw flaw) -> counts.merge(flaw.kind(), 1, Integer::sum));
    counts.forEach((kind, count) -> job.note(note(kind, count, mesh.polygonCount())));
    return mesh;
  }

  /** Stitches likewise, and reports each face and line that is dropped or turned over. */
  public static NavMesh stitch(Map<String, Soup> soups, Consumer<Flaw> flaws) {
    Frame frame = soups.values().iterator().next().frame();
    double typicalEdge = typicalEdge(soups.values());
    MeshBuilder mesh = NavMesh.builder(frame);
    Sides sides = addFloors(soups, new Floors(tolerance(typicalEdge), frame, flaws), mesh);
    Seams seams = new Seams(mesh, tolerance(typicalEdge));
    soups.forEach((file, soup) -> seams.obey(file, soup, LINE_REACH_IN_EDGES * typicalEdge, flaws));
    seams.join(sides);
    return mesh.build();
  }

  /** Returns the name of the patch that faces with a label go into. */
  public static String patchName(Soup.Label label) {
    return label.group().isEmpty() ? "mesh" : label.group();
  }

  /** Returns how far apart two edges of a soup may be and still be joined. */
  static double tolerance(Soup soup) {
    return tolerance(typicalEdge(List.of(soup)));
  }

  private static double tolerance(double typicalEdge) {
    return Math.min(WIDEST_CRACK, CRACK_IN_EDGES * typicalEdge);
  }

  private static Sides addFloors(Map<String, Soup> soups, Floors floors, MeshBuilder mesh) {
    soups.forEach(floors::add);
    return floors.addTo(mesh);
  }

  /** Returns the median length of the faces' longest edges, since a soup's unit is not known. */
  private static double typicalEdge(Collection<Soup> soups) {
    DoubleList lengths = new DoubleList();
    for (Soup soup : soups) {
      for (int face = 0; face < soup.faceCount(); face += 1 + soup.faceCount() / EDGE_SAMPLES) {
        double longest = 0;
        for (int corner = 0, count = soup.cornerCount(face); corner < count; corner++) {
          Vec3 end = soup.position(soup.vertex(face, (corner + 1) % count));
          longest = Math.max(longest, soup.position(soup.vertex(face, corner)).distanceTo(end));
        }
        if (longest > Float.MIN_NORMAL) {
          lengths.add(longest);
        }
      }
    }
    double[] sorted = lengths.toArray();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
  }

  private static String note(Flaw.Kind kind, int count, int kept) {
    return switch (kind) {
      case WALL ->
          "Dropped "
              + Numbers.count(count, "wall")
              + ", too steep to stand on."
              + (count > kept
                  ? " If another axis is up, name it with --up; if this is level geometry, use bake."
                  : "");
      case DEGENERATE -> "Dropped " + Numbers.count(count, "degenerate face") + ", with no area.";
      case DOUBLED -> "Dropped " + Numbers.count(count, "doubled face") + ".";
      case STRAY_LINE ->
          "Dropped " + Numbers.count(count, "link or portal line") + " with an end off the mesh.";
      case FLIPPED -> "Turned " + Numbers.count(count, "flipped face") + " upward.";
    };
  }
}
