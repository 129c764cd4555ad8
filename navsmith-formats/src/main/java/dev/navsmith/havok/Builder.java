package dev.navsmith.havok;

import dev.navsmith.format.Fit;
import dev.navsmith.format.Format;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Quotes;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.shape.Conforming;
import dev.navsmith.shape.Cutter;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Builds a file, or a folder of field tiles, from any {@link NavMesh}. */
final class Builder {
  static final String TILES = "tiles";

  private static final List<String> MAPS = List.of("MainField", "AocField");
  private static final double HEIGHT_TOLERANCE = 0.1;
  private static final double ON_BORDER = 0.0004;
  private static final double FARTHEST = 100_000;
  private static final int MOST_NAMED = 8;

  /** The upper half of a face's data in the game's files. Its meaning is not known. */
  private static final int FIELD_DATA = 0x7FFF0000;

  private static final int SHRINE_DATA = 0x00020000;

  private final Format<?> format;
  private final Options options;
  private final Job job;
  private final HavokFile blank;
  private final int material;

  private Builder(Format<?> format, Platform platform, Options options) {
    this.format = format;
    this.options = options;
    job = options.job();
    blank = new HavokFile(platform, Header.USUAL, List.of());
    material = Materials.ofSetting(options.settings()).orElse(Materials.GROUND);
  }

  static List<MeshFile<HavokFile>> build(
      Format<?> format, NavMesh mesh, String variant, Path output, Options options) {
    Builder builder =
        new Builder(format, variant.isEmpty() ? Platform.WIIU : Platform.of(variant), options);
    List<MeshFile<HavokFile>> files =
        options
            .value(TILES)
            .map(map -> builder.field(mesh, map, output))
            .orElseGet(() -> builder.oneFile(mesh, output));
    if (variant.isEmpty()) {
      options
          .job()
          .note("No console was named, so this is for Wii U. Use --as hknm2:switch for Switch.");
    }
    return files;
  }

  /**
   * A file that is named as a tile becomes that tile. Any other has its origin at zero, as a
   * shrine.
   */
  private List<MeshFile<HavokFile>> oneFile(NavMesh mesh, Path output) {
    Optional<FieldTile> tile = FieldTile.named(Disk.name(output));
    if (tile.isPresent()) {
      requireInside(
          mesh, tile.get().origin(), FieldTile.SIZE, FieldTile.SIZE, "tile " + tile.get());
    } else {
      requireInside(
          mesh, new Vec3(-FARTHEST, 0, -FARTHEST), 2 * FARTHEST, 2 * FARTHEST, "a Havok navmesh");
    }
    NavMesh faces = conform(mesh);
    tile.ifPresent(own -> noteNeighbours(List.of(own)));
    if (faces.polygonCount() == 0) {
      return List.of(new MeshFile<>(output, blank));
    }
    Drafts drafts = new Drafts(faces, polygon -> tile.map(FieldTile::uid).orElse(0));
    return finish(List.of(new MeshFile<>(output, draft(faces, drafts, tile))));
  }

  private List<MeshFile<HavokFile>> field(NavMesh mesh, String name, Path folder) {
    String map =
        MAPS.stream()
            .filter(name::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new UsageException(
                        "For Havok, --tiles takes "
                            + String.join(" or ", MAPS)
                            + ", not \""
                            + name
                            + "\"."));
    if (format.extensions().stream().anyMatch(ending -> Disk.hasEnding(folder, ending))) {
      throw new UsageException(
          "--tiles makes a folder of files, but " + folder + " is named as one file.");
    }
    requireInside(
        mesh,
        FieldTile.FIRST_ORIGIN,
        FieldTile.COLUMNS * FieldTile.SIZE,
        FieldTile.ROWS * FieldTile.SIZE,
        map);
    NavMesh faces = conform(cutAtBorders(mesh));
    if (faces.polygonCount() == 0) {
      throw new NavsmithException("The mesh has no polygons, so there are no tiles to make.");
    }
    Drafts drafts = new Drafts(faces, polygon -> FieldTile.under(faces.centre(polygon)).uid());
    List<FieldTile> tiles = drafts.uids().stream().map(FieldTile::withUid).toList();
    job.note("The tiles belong in NavMesh/" + map + " of the game's content folder.");
    noteNeighbours(tiles);
    return finish(
        job.map(
            "Building",
            tiles,
            tile ->
                new MeshFile<>(
                    folder.resolve(tile + Yaz0.ENDING), draft(faces, drafts, Optional.of(tile)))));
  }

  private NavMesh cutAtBorders(NavMesh mesh) {

    return Cutter.cut(
        Conforming.withoutGaps(mesh, HEIGHT_TOLERANCE, job),
        IntStream.rangeClosed(0, FieldTile.COLUMNS)
            .mapToDouble(x -> Frame.Y_UP.toPlan(new FieldTile(x, 0).origin()).x())
            .toArray(),
        IntStream.rangeClosed(0, FieldTile.ROWS)
            .mapToDouble(z -> Frame.Y_UP.toPlan(new FieldTile(0, z).origin()).y())
            .toArray(),
        2 * ON_BORDER);
  }

  private NavMesh conform(NavMesh mesh) {
    NavMesh faces = Conforming.polygons(mesh, HEIGHT_TOLERANCE, job);
    Fit.noteLostTags(faces, format, tag -> Materials.ofTag(tag).isPresent(), job);
    Fit.noteLostLinks(faces, format, link -> false, job);
    long mixed =
        IntStream.range(0, faces.polygonCount())
            .filter(polygon -> Materials.areAtOdds(faces.tags(polygon)))
            .count();
    if (mixed > 0) {
      job.note(
          "A face has one material, so only the highest is kept of the tags of "
              + Numbers.count(mixed, "face")
              + ".");
    }
    return faces;
  }

  private HavokFile draft(NavMesh faces, Drafts drafts, Optional<FieldTile> tile) {
    MeshName name = tile.map(MeshName::of).orElse(MeshName.AT_ZERO);
    int word = tile.isPresent() ? FIELD_DATA : SHRINE_DATA;
    Mesh mesh =
        drafts.mesh(
            name,
            tile.map(FieldTile::neighbours).orElse(List.of()),
            polygon ->
                Materials.inWord(word, Materials.ofTags(faces.tags(polygon)).orElse(material)));
    return blank.with(List.of(Variant.of(name.text(), mesh)));
  }

  /**
   * Adds what follows from the faces: box, tree, clusters, and the links between clusters of tiles.
   */
  private List<MeshFile<HavokFile>> finish(List<MeshFile<HavokFile>> drafts) {
    Atlas atlas = new Atlas(job.map("Clustering", drafts, Builder::withTables));
    Upkeep.linkGraphs(atlas.seams());
    return atlas.files();
  }

  private static MeshFile<HavokFile> withTables(MeshFile<HavokFile> draft) {
    Atlas alone = new Atlas(List.of(draft));
    Part part = alone.parts().get(0);
    part.setMesh(part.mesh().around(part.topology().bounds()));
    part.setTree(TreeBuilder.build(part.topology()));
    Upkeep.rebuildClusters(alone, part, new BitSet());
    return alone.files().get(0);
  }

  private void requireInside(NavMesh mesh, Vec3 corner, double width, double depth, String name) {
    Vec3 slack = new Vec3(ON_BORDER, FARTHEST, ON_BORDER);
    Fit.requireInside(
        mesh,
        new Box(corner.minus(slack), corner.plus(new Vec3(width, 0, depth)).plus(slack)),
        name,
        options);
  }

  private void noteNeighbours(List<FieldTile> built) {
    Set<FieldTile> own = new HashSet<>(built);
    List<String> around =
        built.stream()
            .flatMap(tile -> tile.neighbours().stream())
            .filter(tile -> !own.contains(tile))
            .distinct()
            .sorted(Comparator.comparingInt(FieldTile::uid))
            .map(FieldTile::toString)
            .toList();
    if (!around.isEmpty()) {
      job.note(
          "The game's tiles around this mesh still hold links into those that it replaces: "
              + Quotes.firstFew(around, MOST_NAMED)
              + ". Copy them into the same folder and run repair on it.");
    }
  }
}
