package dev.navsmith.havok;

import dev.navsmith.format.BakeDefaults;
import dev.navsmith.format.Built;
import dev.navsmith.format.Container;
import dev.navsmith.format.Details;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Findings;
import dev.navsmith.format.GameFormat;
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
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The Havok navmeshes of Breath of the Wild, for Wii U and Switch. */
@Internal
public final class HavokFormat implements GameFormat<HavokFile> {
  @Override
  public String id() {
    return "hknm2";
  }

  @Override
  public String title() {
    return "Havok navmesh";
  }

  @Override
  public List<String> extensions() {
    return List.of(".hknm2", Yaz0.ENDING);
  }

  @Override
  public Frame frame() {
    return Frame.Y_UP;
  }

  @Override
  public List<Container> containers() {
    return List.of(new Yaz0());
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.of(
            Builder.TILES,
            "MAP",
            "Havok: write a folder of linked field tiles for MainField or AocField.",
            Option.Stage.BUILD));
  }

  @Override
  public boolean recognises(byte[] head) {
    return Signatures.isHavok(head);
  }

  @Override
  public Class<HavokFile> documentType() {
    return HavokFile.class;
  }

  @Override
  public HavokFile read(byte[] bytes, Path file, Options options) {
    return HavokFile.read(bytes);
  }

  @Override
  public byte[] write(HavokFile document) {
    return document.write();
  }

  @Override
  public List<String> variants() {
    return Arrays.stream(Platform.values()).map(Platform::toString).toList();
  }

  @Override
  public HavokFile convert(MeshFile<HavokFile> file, String variant, Options options) {
    return variant.isEmpty() ? file.document() : file.document().on(Platform.of(variant));
  }

  @Override
  public Summary summary(MeshFile<HavokFile> file, Options options) {
    return Description.summary(file, options.job());
  }

  @Override
  public NavMesh mesh(List<MeshFile<HavokFile>> files, Options options) {
    return MeshView.of(new Atlas(files), options.job());
  }

  @Override
  public void check(List<MeshFile<HavokFile>> files, Options options, Findings findings) {
    MeshCheck.run(new Atlas(files), findings, options.job());
  }

  @Override
  public List<Overlay> overlays(List<MeshFile<HavokFile>> files, Options options) {
    return Overlays.of(new Atlas(files));
  }

  @Override
  public Function<Origin, Details> details(List<MeshFile<HavokFile>> files, Options options) {
    return Description.details(new Atlas(files));
  }

  @Override
  public boolean rebuilds(Options options) {
    return options.value(Builder.TILES).isPresent();
  }

  @Override
  public Built<HavokFile> build(NavMesh mesh, String variant, Path output, Options options) {
    return Built.of(Builder.build(this, mesh, variant, output, options));
  }

  /**
   * The game's meshes reach the walls and climb steep ground; its characters keep their own
   * distance.
   */
  @Override
  public BakeDefaults bakeDefaults(String variant) {
    return new BakeDefaults(1.75, 1.75, 0, 0.5, 50, 0.25, 0.1, 0, 0, 0);
  }

  @Override
  public List<String> settings() {
    return List.of(Materials.SETTING);
  }

  @Override
  public String editHelp() {
    return "--set material=N, --add-tag and --remove-tag with one material ("
        + Materials.names()
        + " or material:N), --delete and --move";
  }

  @Override
  public List<MeshFile<HavokFile>> edit(
      List<MeshFile<HavokFile>> files, Selected selected, Edit edit, Options options) {
    Atlas atlas = new Atlas(files);
    Editor.run(this, atlas, selected, edit, options.job());
    return atlas.files();
  }

  @Override
  public List<MeshFile<HavokFile>> repair(
      List<MeshFile<HavokFile>> files, Options options, Consumer<Mend> mends) {
    Atlas atlas = new Atlas(files);
    Repair.run(atlas, options.job(), mends);
    return atlas.files();
  }
}
