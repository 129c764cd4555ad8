package dev.navsmith.silkroad;

import dev.navsmith.format.Built;
import dev.navsmith.format.Fit;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Folder;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the regions that a mesh covers, and fits them into those that are there already. */
final class WorldBuilder {
  /** The steepest tile that stays open, in degrees. The game's own rule is not known. */
  static final double MAX_SLOPE = 60;

  private final NavMesh mesh;
  private final Path output;
  private final Options options;
  private final Job job;
  private final Settings settings;
  private final ThinWalls thinWalls;

  /** Whether the output is one file, rather than a folder. */
  private final boolean single;

  WorldBuilder(NavMesh mesh, Path output, Options options) {
    this.mesh = mesh;
    this.output = output;
    this.options = options;
    job = options.job();
    settings = Settings.of(options.settings());
    thinWalls = new ThinWalls(mesh);
    single =
        !Files.isDirectory(output)
            && (Disk.hasEnding(output, ".nvm") || Disk.hasEnding(output, ".json"));
  }

  Built<Region> build() {
    List<Sample> samples = sample();
    if (single && !Disk.name(output).equalsIgnoreCase(samples.get(0).id().fileName())) {
      return buildApart(samples.get(0));
    }
    Surroundings there = single ? Surroundings.around(output, job) : Surroundings.of(output, job);
    List<Site> bases =
        job.map(
            "Reading",
            samples,
            sample ->
                there
                    .read(sample.id())
                    .orElseGet(() -> blank(sample, single ? output : there.pathOf(sample.id()))));
    noteUncovered(samples, bases);
    List<Site> neighbours = there.neighbours(bases);
    List<Site> settled =
        assemble(samples, bases, BorderHeights.match(samples, neighbours, job), there.folder());
    List<Site> rewritten =
        IntStream.range(0, neighbours.size())
            .filter(
                i -> !settled.get(samples.size() + i).region().equals(neighbours.get(i).region()))
            .mapToObj(i -> settled.get(samples.size() + i))
            .toList();
    if (!rewritten.isEmpty()) {
      job.note(
          "These neighbours change too, on the side that faces the new ground: "
              + rewritten.stream().map(site -> site.file().name()).collect(Collectors.joining(", "))
              + ".");
    }
    List<Site> built = settled.subList(0, samples.size());
    return new Built<>(
        Stream.concat(built.stream(), rewritten.stream()).map(Site::file).toList(),
        there.enable(built));
  }

  /** A mesh that overshoots a border by a little replaces the whole region beyond. */
  private void noteUncovered(List<Sample> samples, List<Site> bases) {
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      CellMap old = new CellMap(bases.get(i).region());
      long lost =
          IntStream.range(0, Tiles.COUNT)
              .filter(
                  tile ->
                      old.openCellAt(tile) != CellMap.NONE && sample.polygon(tile) == Sample.NONE)
              .count();
      if (lost > 0) {
        job.note(
            bases.get(i).file().name()
                + " loses "
                + Numbers.count(lost, "open tile")
                + " that the mesh does not cover.");
      }
    }
  }

  /** Builds a file that the game would not load, and that so concerns no neighbour. */
  private Built<Region> buildApart(Sample sample) {
    if (RegionId.inName(Disk.name(output)).isEmpty()) {
      job.note(
          "This is region "
              + sample.id()
              + ". Only the name says so: call the file "
              + sample.id().fileName()
              + " to keep its place.");
    }
    DataFolder folder = new DataFolder(Folder.around(output), job);
    return Built.of(
        List.of(
            assemble(List.of(sample), List.of(blank(sample, output)), List.of(), folder)
                .get(0)
                .file()));
  }

  private static Site blank(Sample sample, Path path) {
    return new Site(new MeshFile<>(path, Region.blank(sample.heights())), sample.id());
  }

  private void requireInside() {
    Optional<RegionId> only = single ? RegionId.inName(Disk.name(output)) : Optional.empty();
    RegionId first = only.orElse(new RegionId(0));
    RegionId last = only.orElse(new RegionId(RegionId.COLUMNS * RegionId.ROWS - 1));
    Box room =
        new Box(
            first.toWorld(0, Double.NEGATIVE_INFINITY, 0),
            last.toWorld(Region.SIZE, Double.POSITIVE_INFINITY, Region.SIZE));
    Fit.requireInside(
        mesh, room, only.map(id -> "region " + id).orElse("Silkroad's world"), options);
  }

  private List<Sample> sample() {
    requireInside();
    job.require(Limit.BAKE_GRID, mesh.planArea() / (Tiles.SIZE * Tiles.SIZE), "The mesh");
    Islands islands = Islands.of(mesh);
    List<Sample> samples =
        job
            .map("Sampling", RegionId.within(mesh.bounds()), id -> Sample.of(mesh, islands, id))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    if (samples.isEmpty()) {
      throw new NavsmithException(
          "The mesh lies over the middle of no tile. A tile is 20 units wide, and a metre is 10 units; for OBJ in metres, use --scale 10.");
    }
    if (single && samples.size() > 1) {
      throw new UsageException(
          "The mesh covers "
              + samples.size()
              + " regions, each a file of its own. Name a folder as the output, with --as nvm.");
    }
    return samples;
  }

  /** Returns the new regions and then their neighbours, all with matching edges. */
  private List<Site> assemble(
      List<Sample> samples, List<Site> bases, List<Site> neighbours, DataFolder folder) {
    List<Site> built =
        job.map(
            "Building",
            IntStream.range(0, samples.size()).boxed().toList(),
            i -> shape(samples.get(i), bases.get(i)));
    if (built.stream().allMatch(site -> site.region().openCells() == 0)) {
      job.note(
          "Every tile is blocked, since all ground is too steep. Check --up, or use --set max-slope=DEGREES.");
    }
    Set<RegionId> ids = built.stream().map(Site::id).collect(Collectors.toSet());
    Atlas world =
        new Atlas(folder, id -> true, Stream.concat(built.stream(), neighbours.stream()).toList());
    List<Site> settled = Seams.settle(world, site -> ids.contains(site.id()), job);
    Losses.note(mesh, samples, settled.subList(0, samples.size()), job);
    return settled;
  }

  /**
   * Gives a region the heights and cells of a sample. It keeps its objects, textures and planes.
   */
  private Site shape(Sample sample, Site base) {
    Region old = base.region();
    BitSet blocked = new BitSet();
    double steepest = settings.maxSlope().orElse(MAX_SLOPE);
    IntStream.range(0, Tiles.COUNT)
        .filter(
            tile ->
                sample.polygon(tile) == Sample.NONE
                    || Ground.slope(sample.heights(), tile) > steepest)
        .forEach(blocked::set);
    thinWalls.block(sample, blocked);
    Grid textures = Objects.requireNonNullElse(old.tiles().textures(), Grid.ZEROS);
    Region region =
        old.withHeights(sample.heights())
            .withPlanes(TaggedPlanes.add(old.planesOrNone(), mesh, sample))
            .withTiles(new Tiles(Grid.ZEROS, old.tiles().flags(), textures))
            .withEdges(old.globalEdges(), List.of());
    // The old cells matter only for knowing where the objects are.
    Region cut =
        Partition.of(
            old.objects().isEmpty() ? region.withCells(0, List.of()) : region, blocked::get);
    blocked.flip(0, Tiles.COUNT);
    return base.with(settings.paint(base.with(cut), blocked));
  }
}
