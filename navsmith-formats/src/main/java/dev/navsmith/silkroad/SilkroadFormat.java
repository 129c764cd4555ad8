package dev.navsmith.silkroad;

import dev.navsmith.format.BakeDefaults;
import dev.navsmith.format.Built;
import dev.navsmith.format.Details;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Findings;
import dev.navsmith.format.Fit;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.Mend;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.format.Selected;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.mesh.Tags;
import dev.navsmith.util.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Silkroad Online's regions, JMXVNVM 1000. */
@Internal
public final class SilkroadFormat implements GameFormat<Region> {
  private static final Option OBJECTS =
      Option.of(
          "objects",
          "on|off",
          "Silkroad: off leaves buildings and bridges out, for exporting the terrain alone.",
          Option.Stage.READ);

  /** Makes the format. */
  public SilkroadFormat() {}

  @Override
  public String id() {
    return "nvm";
  }

  @Override
  public String title() {
    return "Silkroad region";
  }

  @Override
  public List<String> extensions() {
    return List.of(".nvm");
  }

  @Override
  public Frame frame() {
    return MeshView.FRAME;
  }

  @Override
  public Class<Region> documentType() {
    return Region.class;
  }

  @Override
  public List<Option> options() {
    return List.of(Notation.REGIONS, OBJECTS);
  }

  @Override
  public boolean wants(Path file, Options options) {
    return Notation.wants(file, options);
  }

  @Override
  public boolean recognises(byte[] head) {
    return ByteReader.startsWith(head, "JMXVNVM");
  }

  @Override
  public Region read(byte[] bytes, Path file, Options options) {
    return Region.read(bytes);
  }

  @Override
  public byte[] write(Region document) {
    return document.write();
  }

  @Override
  public Summary summary(MeshFile<Region> file, Options options) {
    return Description.summary(Site.of(file));
  }

  @Override
  public NavMesh mesh(List<MeshFile<Region>> files, Options options) {
    String objects = options.value(OBJECTS.name()).orElse("on").toLowerCase(Locale.ROOT);
    if (!List.of("on", "off").contains(objects)) {
      throw new UsageException("--objects takes on or off, not \"" + objects + "\".");
    }
    return MeshView.of(files, objects.equals("on"), options.job());
  }

  @Override
  public void check(List<MeshFile<Region>> files, Options options, Findings findings) {
    for (Atlas world : Atlas.of(files, options.job())) {
      WorldCheck.run(world, new Models(world), findings, options.job());
    }
  }

  @Override
  public Built<Region> build(NavMesh mesh, String variant, Path output, Options options) {
    Built<Region> built = new WorldBuilder(mesh, output, options).build();
    Fit.noteLostTags(mesh, this, List.of(Tags.WATER, Tags.ICE)::contains, options.job());
    Fit.noteLostLinks(mesh, this, link -> false, options.job());
    return built;
  }

  /** The server knows no body radius, step or jump. Height and climb are those of a person. */
  @Override
  public BakeDefaults bakeDefaults(String variant) {
    return new BakeDefaults(18, 18, 0, 9, WorldBuilder.MAX_SLOPE, 5, 2, 0, 0, 0);
  }

  @Override
  public List<String> settings() {
    return Settings.KEYS;
  }

  @Override
  public String editHelp() {
    return "--delete, which blocks tiles, and --set with texture=NUMBER, max-slope=DEGREES, water=HEIGHT|none or ice=HEIGHT|none";
  }

  @Override
  public boolean editsWithinPolygons() {
    return true;
  }

  @Override
  public List<MeshFile<Region>> edit(
      List<MeshFile<Region>> files, Selected selected, Edit edit, Options options) {
    if (edit.movement().isPresent()) {
      throw Edit.refusal(this, "--move");
    }
    if (!edit.addedTags().isEmpty() || !edit.removedTags().isEmpty()) {
      throw Edit.refusal(this, edit.addedTags().isEmpty() ? "--remove-tag" : "--add-tag");
    }
    return new Editor(selected, edit, options.job()).apply(files);
  }

  @Override
  public List<MeshFile<Region>> repair(
      List<MeshFile<Region>> files, Options options, Consumer<Mend> mends) {
    return MeshFile.replace(
        files,
        Atlas.of(files, options.job()).stream()
            .flatMap(world -> Repair.of(world, mends, options.job()).stream())
            .map(Site::file));
  }

  @Override
  public List<Overlay> overlays(List<MeshFile<Region>> files, Options options) {
    return Overlays.of(shown(files, options));
  }

  @Override
  public Function<Origin, Details> details(List<MeshFile<Region>> files, Options options) {
    return Description.details(shown(files, options));
  }

  @Override
  public Optional<Vec3> position(String text) {
    return Notation.position(text);
  }

  @Override
  public Optional<String> describe(Vec3 position) {
    return Notation.describe(position);
  }

  /** Returns the regions that are in the mesh, whose notes the user has had with it. */
  private static List<Atlas> shown(List<MeshFile<Region>> files, Options options) {
    return Atlas.of(files, options.quiet().job()).stream().map(Atlas::loaded).toList();
  }
}
