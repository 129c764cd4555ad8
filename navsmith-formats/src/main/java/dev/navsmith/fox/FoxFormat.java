package dev.navsmith.fox;

import dev.navsmith.format.BakeDefaults;
import dev.navsmith.format.Built;
import dev.navsmith.format.Details;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Findings;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.GameRouter;
import dev.navsmith.format.Mend;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.format.Selected;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Frame;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.util.Internal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The navigation meshes of Metal Gear Solid V and Metal Gear Survive. */
@Internal
public final class FoxFormat implements GameFormat<Nav2> {
  @Override
  public String id() {
    return "nav2";
  }

  @Override
  public String title() {
    return "Fox Engine navmesh";
  }

  @Override
  public List<String> extensions() {
    return List.of(FileName.ENDING);
  }

  @Override
  public Frame frame() {
    return Frame.Y_UP;
  }

  @Override
  public Class<Nav2> documentType() {
    return Nav2.class;
  }

  @Override
  public boolean recognises(byte[] head) {
    return Nav2File.recognises(head);
  }

  @Override
  public Nav2 read(byte[] bytes, Path file, Options options) {
    return Nav2File.read(bytes);
  }

  @Override
  public byte[] write(Nav2 document) {
    return Nav2File.write(document);
  }

  @Override
  public Nav2 convert(MeshFile<Nav2> file, String variant, Options options) {
    noteLayout(file, options);
    return file.document().laidOutAnew();
  }

  @Override
  public Summary summary(MeshFile<Nav2> file, Options options) {
    return Description.summary(file, options);
  }

  @Override
  public NavMesh mesh(List<MeshFile<Nav2>> files, Options options) {
    Atlas atlas = new Atlas(files);
    atlas.tiles.forEach(
        tile -> tile.noteIfIncomplete(options.job(), "The ground in it is left out."));
    return MeshView.of(atlas, options.job());
  }

  @Override
  public List<Option> options() {
    return List.of(SpawnCheck.OPTION, TiledMap.OPTION);
  }

  @Override
  public void check(List<MeshFile<Nav2>> files, Options options, Findings findings) {
    Checker.check(new Atlas(files), options.job(), findings);
    SpawnCheck.check(files, options, findings);
  }

  @Override
  public List<Overlay> overlays(List<MeshFile<Nav2>> files, Options options) {
    return Overlays.of(new Atlas(files));
  }

  @Override
  public Function<Origin, Details> details(List<MeshFile<Nav2>> files, Options options) {
    return Description.details(new Atlas(files));
  }

  @Override
  public Optional<GameRouter> router(List<MeshFile<Nav2>> files, NavMesh mesh, Options options) {
    return Optional.of(new NodeRouter(new Atlas(files), mesh));
  }

  @Override
  public Built<Nav2> build(NavMesh mesh, String variant, Path output, Options options) {
    List<MeshFile<Nav2>> files =
        TiledMap.of(options)
            .map(map -> TileBuilder.build(this, map, mesh, output, options))
            .orElseGet(() -> StandAloneBuilder.build(this, mesh, output, options));
    for (MeshFile<Nav2> file : files) {
      Path second = file.path().resolveSibling(FileName.of(file).ofPart(1));
      if (!file.document().isSplit() && !second.equals(file.path()) && Files.exists(second)) {
        options
            .job()
            .note(second + " is left from an earlier, split " + file.name() + ". Remove it.");
      }
    }
    return Built.of(files);
  }

  @Override
  public boolean rebuilds(Options options) {
    return TiledMap.of(options).isPresent();
  }

  /** A soldier, on a mesh that keeps clear of walls. The format has no links. */
  @Override
  public BakeDefaults bakeDefaults(String variant) {
    return new BakeDefaults(1.8, 1.8, 0.4, 0.5, 45, 0.2, 0.1, 0, 0, 0);
  }

  @Override
  public List<String> settings() {
    return List.of(Attributes.SETTING, Attributes.PRESET);
  }

  @Override
  public String editHelp() {
    return "--set attributes=N, --set preset=sahelanthropus, --add-tag and --remove-tag with bit-0"
        + " to bit-15, --delete and --move";
  }

  @Override
  public List<MeshFile<Nav2>> edit(
      List<MeshFile<Nav2>> files, Selected selected, Edit edit, Options options) {
    return noteLayouts(files, Editor.edit(this, files, selected, edit, options.job()), options);
  }

  @Override
  public List<MeshFile<Nav2>> repair(
      List<MeshFile<Nav2>> files, Options options, Consumer<Mend> mends) {
    return noteLayouts(files, Repair.repair(files, options.job(), mends), options);
  }

  /** Returns the files after a change. One that was changed has no fault of layout left. */
  private static List<MeshFile<Nav2>> noteLayouts(
      List<MeshFile<Nav2>> before, List<MeshFile<Nav2>> after, Options options) {
    for (int i = 0; i < before.size(); i++) {
      if (after.get(i).document().layoutFault() == null) {
        noteLayout(before.get(i), options);
      }
    }
    return after;
  }

  private static void noteLayout(MeshFile<Nav2> file, Options options) {
    String fault = file.document().layoutFault();
    if (fault != null) {
      options
          .job()
          .note(
              file.label() + " is laid out anew, without any bytes that no table holds. " + fault);
    }
  }
}
