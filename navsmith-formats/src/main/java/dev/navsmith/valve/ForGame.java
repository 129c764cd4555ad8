package dev.navsmith.valve;

import dev.navsmith.format.Format;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.mesh.NavMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Makes a file for a game, from another Valve file or from any mesh, and tells the user what it
 * lacks.
 */
final class ForGame {
  private final Format<?> format;
  private final Game game;
  private final Options options;

  ForGame(Format<?> format, Game game, Options options) {
    this.format = format;
    this.game = game;
    this.options = options;
  }

  SourceFile of(MeshFile<NavFile> file) {
    Consumer<String> note = text -> options.job().note(file.label() + ": " + text);
    if (!(file.document() instanceof SourceFile source)) {
      note.accept("its Source 2 polygons are covered with new areas, which have new ids.");
      return of(file.document().view().mesh(ValveOptions.shownHull(file, options)));
    }
    GameChange change = new GameChange(source, game);
    SourceFile result = change.result();
    List<String> losses = change.losses();
    if (!losses.isEmpty()) {
      note.accept(
          "left out, since a mesh for "
              + game.title()
              + " cannot hold them: "
              + String.join("; ", losses)
              + ".");
    }
    if (source.overwrittenSubversion() != null) {
      note.accept("its overwritten subversion is replaced.");
    }
    if (!source.layout().equals(result.layout())) {
      remainingWork(result, source.layout().isLeft4Dead()).ifPresent(note);
    }
    return result;
  }

  SourceFile of(NavMesh mesh) {
    SourceFile result = SourceBuilder.build(mesh, game, format, options);
    remainingWork(result, false).ifPresent(text -> options.job().note("For the new mesh, " + text));
    return result;
  }

  /** Returns a sentence on what the user must still do before a mesh plays well. */
  private Optional<String> remainingWork(SourceFile file, boolean hasSpawnFlags) {
    List<String> steps = new ArrayList<>();
    if (Objects.equals(file.mapSize(), 0L) && options.value(ValveOptions.BSP).isEmpty()) {
      steps.add("store the map's size with --bsp MAP, or the game will call it out of date");
    }
    if (file.layout().isLeft4Dead() && !hasSpawnFlags) {
      steps.add("mark player-start and checkpoint or finale with edit --add-tag");
    }
    if (Objects.equals(file.analyzed(), 0)) {
      steps.add("run nav_analyze in the game, since it is marked as not analysed");
    }
    return steps.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", steps) + ".");
  }
}
