package dev.navsmith;

import dev.navsmith.bake.BakeSettings;
import dev.navsmith.bake.Baker;
import dev.navsmith.format.BakeDefaults;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.Options;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Bakes a level with the settings that suit a target, and writes the result as that target. */
final class Baking {
  private Baking() {}

  static List<Path> run(
      Path file, Path output, Options options, Consumer<BakeSettings.Builder> changes) {
    Target target = Target.of(output, options);
    Opened<?> opened = Opened.read(Input.of(file), options);
    Soup level = opened.level(options);
    boolean hasUnit = opened.format().hasUnit() && options.scale().isEmpty();
    BakeSettings.Builder settings = BakeSettings.builder();
    if (target.format() instanceof GameFormat<?> game) {
      double unit = hasUnit ? game.frame().metresPerUnit() / level.frame().metresPerUnit() : 1;
      apply(game.bakeDefaults(target.variant()), unit, settings);
    }
    changes.accept(settings);
    NavMesh mesh;
    try {
      mesh = Baker.bake(level, settings.build(), options.job());
    } catch (NavsmithException e) {
      throw e.in(file.toString());
    }
    options.job().note(summary(mesh));
    return new Export(mesh, hasUnit, true, List::of).save(target, output, options);
  }

  /** Sets a game's defaults, whose unit is {@code unit} long in the level. */
  private static void apply(BakeDefaults game, double unit, BakeSettings.Builder settings) {
    settings
        .agentHeight(game.agentHeight() * unit)
        .agentRadius(game.agentRadius() * unit)
        .maxClimb(game.maxClimb() * unit)
        .maxSlope(game.maxSlope())
        .cellSize(game.cellSize() * unit)
        .cellHeight(game.cellHeight() * unit)
        .maxDrop(game.maxDrop() * unit)
        .maxJumpUp(game.maxJumpUp() * unit)
        .maxJumpAcross(game.maxJumpAcross() * unit);
    if (game.crouchHeight() < game.agentHeight()) {
      settings.crouchHeight(game.crouchHeight() * unit);
    }
  }

  private static String summary(NavMesh mesh) {
    String tags =
        IntStream.range(0, mesh.polygonCount())
            .boxed()
            .flatMap(polygon -> mesh.tags(polygon).stream())
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    return "Baked "
        + Numbers.count(mesh.polygonCount(), "polygon")
        + (mesh.links().isEmpty() ? "" : " and " + Numbers.count(mesh.links().size(), "link"))
        + " on "
        + Numbers.count(Islands.of(mesh).count(), "island")
        + (tags.isEmpty() ? "." : ", with the tags " + tags + ".");
  }
}
