package dev.navsmith.valve;

import dev.navsmith.format.BakeDefaults;
import dev.navsmith.format.Built;
import dev.navsmith.format.Container;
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
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.util.Internal;
import dev.navsmith.util.Numbers;
import dev.navsmith.valve.pack.Packs;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Valve's {@code .nav} of GoldSrc, Source and Source 2. Files that are opened together are
 * unrelated maps.
 */
@Internal
public final class ValveFormat implements GameFormat<NavFile> {
  /** Makes the format. */
  public ValveFormat() {}

  @Override
  public String id() {
    return "nav";
  }

  @Override
  public String title() {
    return "Valve navmesh";
  }

  @Override
  public List<String> extensions() {
    return List.of(".nav");
  }

  @Override
  public Frame frame() {
    return MapView.FRAME;
  }

  @Override
  public List<Container> containers() {
    return Packs.ALL;
  }

  @Override
  public List<Option> options() {
    return ValveOptions.ALL;
  }

  @Override
  public List<String> variants() {
    return Game.ids();
  }

  @Override
  public Class<NavFile> documentType() {
    return NavFile.class;
  }

  @Override
  public boolean recognises(byte[] head) {
    return head.length >= 4 && new ByteReader(head).i32() == NavFile.MAGIC;
  }

  @Override
  public NavFile read(byte[] bytes, Path file, Options options) {
    return NavFile.read(bytes);
  }

  @Override
  public byte[] write(NavFile document) {
    return document.toBytes();
  }

  @Override
  public Summary summary(MeshFile<NavFile> file, Options options) {
    return file.document().view().summary(ValveOptions.hull(file, options));
  }

  @Override
  public NavMesh mesh(List<MeshFile<NavFile>> files, Options options) {
    if (files.size() > 1) {
      options
          .job()
          .note(
              "Each of the "
                  + files.size()
                  + " Valve meshes is a map of its own. They lie over one another, and nothing joins them.");
    }
    MeshBuilder mesh = NavMesh.builder(frame());
    for (MeshFile<NavFile> file : files) {
      int leftOut =
          file.document().view().addTo(mesh, file.label(), ValveOptions.shownHull(file, options));
      if (leftOut > 0) {
        options
            .job()
            .note(
                file.label()
                    + ": left out "
                    + Numbers.count(leftOut, "area")
                    + " with no finite position.");
      }
    }
    return mesh.build();
  }

  @Override
  public void check(List<MeshFile<NavFile>> files, Options options, Findings findings) {
    options
        .job()
        .map(
            "Checking",
            files,
            file -> {
              Findings.InFile found = findings.in(file);
              Flaws flaws =
                  (flaw, where, position, problem) ->
                      found.report(flaw.rule(), where, position, problem);
              GameCheck.run(file.document(), options, flaws);
              mended(file, options, flaws);
              file.document().check(flaws);
              return file;
            });
  }

  @Override
  public List<MeshFile<NavFile>> repair(
      List<MeshFile<NavFile>> files, Options options, Consumer<Mend> mends) {
    return options
        .job()
        .map(
            "Repairing",
            files,
            file -> {
              Flaws flaws =
                  (flaw, where, position, problem) ->
                      mends.accept(
                          new Mend(
                              file.label(),
                              flaw.rule().code(),
                              (where.isEmpty() ? "" : where + ": ")
                                  + problem
                                  + " "
                                  + flaw.rule().remedy()));
              return file.with(mended(file, options, flaws));
            });
  }

  private static NavFile mended(MeshFile<NavFile> file, Options options, Flaws flaws) {
    return MapSize.corrected(file, options, flaws).repaired(flaws);
  }

  @Override
  public NavFile convert(MeshFile<NavFile> file, String variant, Options options) {
    NavFile converted =
        variant.isEmpty()
            ? file.document()
            : new ForGame(this, Game.named(variant), options).of(file);
    return MapSize.corrected(file.with(converted), options, Flaws.IGNORED);
  }

  @Override
  public Built<NavFile> build(NavMesh mesh, String variant, Path output, Options options) {
    if (variant.isEmpty()) {
      options
          .job()
          .note(
              "No game was named, so this is the portable version 16.0, as for Garry's Mod. --as nav:GAME picks one of "
                  + String.join(", ", variants())
                  + ".");
    }
    MeshFile<NavFile> file =
        new MeshFile<>(output, new ForGame(this, gameOrPortable(variant), options).of(mesh));
    Edit settings = Edit.none().setAll(options.settings());
    MeshFile<NavFile> sized = file.with(MapSize.corrected(file, options, Flaws.IGNORED));
    return Built.of(edit(List.of(sized), Selected.everything(), settings, options));
  }

  @Override
  public BakeDefaults bakeDefaults(String variant) {
    return gameOrPortable(variant).bakeDefaults();
  }

  private static Game gameOrPortable(String variant) {
    return variant.isEmpty() ? Game.GMOD : Game.named(variant);
  }

  @Override
  public List<String> settings() {
    return List.of(Wishes.PLACE, Wishes.POPULATION);
  }

  @Override
  public String editHelp() {
    return Editor.HELP;
  }

  @Override
  public List<MeshFile<NavFile>> edit(
      List<MeshFile<NavFile>> files, Selected selected, Edit edit, Options options) {
    return Editor.edit(this, files, selected, Wishes.of(edit, options), options);
  }

  @Override
  public List<Overlay> overlays(List<MeshFile<NavFile>> files, Options options) {
    return Overlays.of(files.stream().map(MeshFile::document).toList());
  }

  @Override
  public Function<Origin, Details> details(List<MeshFile<NavFile>> files, Options options) {
    Map<String, NavFile> byLabel = new HashMap<>();
    files.forEach(file -> byLabel.put(file.label(), file.document()));
    Map<String, MapView> views = new ConcurrentHashMap<>();
    return origin -> {
      NavFile file = byLabel.get(origin.file());
      return file == null
          ? Details.NONE
          : views
              .computeIfAbsent(origin.file(), label -> file.view())
              .details(Integer.parseUnsignedInt(origin.id()));
    };
  }

  /** How Source 2 searches is not known. */
  @Override
  public Optional<GameRouter> router(List<MeshFile<NavFile>> files, NavMesh mesh, Options options) {
    Map<String, SourceFile> byLabel = new HashMap<>();
    for (MeshFile<NavFile> file : files) {
      if (!(file.document() instanceof SourceFile source)) {
        return Optional.empty();
      }
      byLabel.put(file.label(), source);
    }
    return Optional.of(new ValveRouter(mesh, byLabel));
  }

  /** Returns the console command that puts the player at a position. */
  @Override
  public Optional<String> describe(Vec3 position) {
    return Optional.of("setpos " + position.toString().replace(',', ' '));
  }
}
