package dev.navsmith.fox;

import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Builds a mesh as one file that belongs to no map, or as a split set of two. */
final class StandAloneBuilder {
  /**
   * How many triangles a segment has on average, where 16 m squares have fewer; in the order tried.
   */
  private static final double[] TRIANGLES_A_SQUARE = {8, 48, Double.POSITIVE_INFINITY};

  /** A coarser lattice than this, in steps a metre, is worth a note. */
  private static final int COARSE = 20;

  /** Curved ground that would take too many triangles is followed less closely, down to this. */
  private static final double LOOSEST_TOLERANCE = 4 * Recipe.HEIGHT_TOLERANCE;

  private final Recipe recipe;
  private final NavMesh mesh;
  private final Lattice lattice;
  private final List<DraftFace> faces = new ArrayList<>();

  /** The patch of each face that comes from a segment of a Fox file. */
  private final Map<DraftFace, Integer> formerSegments = new HashMap<>();

  private StandAloneBuilder(Recipe recipe, NavMesh mesh) {
    this.recipe = recipe;
    this.mesh = mesh;
    lattice = Lattice.around(mesh.bounds());
    addFaces(new Triangles(mesh, lattice));
  }

  static List<MeshFile<Nav2>> build(
      FoxFormat format, NavMesh source, Path output, Options options) {
    Recipe recipe = new Recipe(options);
    int triangles = Integer.MAX_VALUE;
    for (double tolerance = Recipe.HEIGHT_TOLERANCE;
        tolerance <= LOOSEST_TOLERANCE;
        tolerance *= 2) {
      NavMesh mesh = recipe.triangles(source, format, tolerance);
      Recipe.requireFaces(mesh.polygonCount());
      if (mesh.polygonCount() >= triangles) {
        break;
      }
      triangles = mesh.polygonCount();
      StandAloneBuilder builder = new StandAloneBuilder(recipe, mesh);
      Recipe.requireFaces(builder.faces.size());
      Optional<List<DraftSegment>> segments = builder.segments();
      if (segments.isPresent()) {
        builder.noteRounding(tolerance, options.job());
        return files(recipe.generate(0, builder.lattice, null, segments.get()), output, options);
      }
    }
    throw Recipe.tooLarge(
        "The mesh",
        triangles,
        "Simplify it, or cut it into tiles with --tiles afgh or --tiles ssav.");
  }

  private static List<MeshFile<Nav2>> files(List<Nav2> parts, Path output, Options options) {
    MeshFile<Nav2> first = new MeshFile<>(output, parts.get(0));
    String json = Disk.hasEnding(output, ".json") ? ".json" : "";
    Path second = output.resolveSibling(FileName.of(first).ofPart(1) + json);
    if (parts.size() == 1) {
      return List.of(first);
    }
    if (second.equals(output)) {
      throw new UsageException(
          "The mesh needs a split set, whose second file ends in .1.nav2. Give the output another name.");
    }
    options
        .job()
        .note(
            "The mesh is too large for one file, so half of it is in "
                + Disk.name(second)
                + ". Keep the two together.");
    return List.of(first, new MeshFile<>(second, parts.get(1)));
  }

  private void addFaces(Triangles triangles) {
    int[] attributes = recipe.attributes(mesh);
    List<Boolean> isSegment =
        mesh.patches().stream()
            .map(patch -> MeshView.PATCH_NAME.matcher(patch.name()).find())
            .toList();
    DraftFace[] made = new DraftFace[triangles.limit()];
    for (int triangle : triangles.all()) {
      int source = triangles.source(triangle);
      DraftFace face =
          new DraftFace(
              lattice.nearest(triangles.position(triangle, 0)),
              lattice.nearest(triangles.position(triangle, 1)),
              lattice.nearest(triangles.position(triangle, 2)),
              attributes[source]);
      made[triangle] = face;
      faces.add(face);
      if (isSegment.get(mesh.patchOf(source))) {
        formerSegments.put(face, mesh.patchOf(source));
      }
      for (int side = 0; side < 3; side++) {
        int mate = triangles.mate(triangle, side);
        if (mate != Words.NONE && mate / 3 < triangle) {
          face.flanks[side].join(made[mate / 3].flanks[mate % 3]);
        }
      }
    }
  }

  /** Cuts the mesh into the most compact segments with which it fits one file, or else two. */
  private Optional<List<DraftSegment>> segments() {
    for (int groups = 1; groups <= 2; groups++) {
      for (int i = 0;
          i < TRIANGLES_A_SQUARE.length && faces.size() <= groups * Recipe.MOST_TRIANGLES;
          i++) {
        List<DraftSegment> segments = segments(TRIANGLES_A_SQUARE[i]);
        if (groups == 1 ? Recipe.fits(segments) : Recipe.split(segments, lattice)) {
          return Optional.of(segments);
        }
      }
    }
    return Optional.empty();
  }

  private List<DraftSegment> segments(double trianglesASquare) {
    double metres =
        Math.max(
            TiledMap.SQUARE_METRES, Math.sqrt(trianglesASquare * mesh.planArea() / faces.size()));
    ToLongFunction<DraftFace> key =
        face ->
            Double.isFinite(metres) && formerSegments.containsKey(face)
                ? -1L - formerSegments.get(face)
                : square(face, metres);
    List<DraftSegment> segments = new ArrayList<>();
    DraftSegment.grow(faces, key)
        .forEach(piece -> segments.add(recipe.segment(Group.INTERIOR, piece)));
    return segments;
  }

  private long square(DraftFace face, double metres) {
    Point centre = face.centre();
    long column = (long) (centre.x() / (metres * lattice.divisors().x()));
    return column << Short.SIZE | (long) (centre.z() / (metres * lattice.divisors().z()));
  }

  private void noteRounding(double tolerance, Job job) {
    if (tolerance > Recipe.HEIGHT_TOLERANCE) {
      job.note(
          "So that the mesh fits, its heights are kept only to within "
              + Numbers.text(tolerance)
              + " m. With --tiles they are kept to "
              + Numbers.text(Recipe.HEIGHT_TOLERANCE)
              + " m.");
    }
    int steps = Math.min(lattice.divisors().x(), lattice.divisors().z());
    String step = Numbers.text(1.0 / steps, 5) + " m";
    if (faces.size() < mesh.polygonCount()) {
      job.note(
          "Left out "
              + Numbers.count(mesh.polygonCount() - faces.size(), "triangle")
              + " thinner than the file's step of "
              + step
              + ".");
    } else if (steps < COARSE) {
      job.note("The mesh is so wide that its positions are rounded to steps of " + step + ".");
    }
  }
}
