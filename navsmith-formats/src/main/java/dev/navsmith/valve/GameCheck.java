package dev.navsmith.valve;

import dev.navsmith.format.Options;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Text;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Holds a file against the game that {@code --game} and {@code --places} describe. */
final class GameCheck {
  private GameCheck() {}

  static void run(NavFile file, Options options, Flaws flaws) {
    options.value(ValveOptions.GAME).map(Game::named).ifPresent(game -> layout(file, game, flaws));
    Optional<String> list = options.value(ValveOptions.PLACES);
    if (file instanceof SourceFile source && list.isPresent()) {
      Path path = ValveOptions.path(ValveOptions.PLACES, list.get());
      places(source, Text.decode(Disk.read(path, options.job())), flaws);
    }
  }

  private static void layout(NavFile file, Game game, Flaws flaws) {
    if (!(file instanceof SourceFile source && game.loads(source.layout()))) {
      String own = file instanceof SourceFile source ? "version " + source.layout() : "of Source 2";
      flaws.inFile(
          Flaw.WRONG_GAME,
          "The mesh is " + own + ", but " + game.title() + " uses version " + game.layout() + ".");
    }
  }

  private static void places(SourceFile file, String list, Flaws flaws) {
    String withoutRemarks = list.toLowerCase(Locale.ROOT).replaceAll("//.*", "");
    Set<String> known = new HashSet<>(Arrays.asList(withoutRemarks.split("[\\s\",;]+")));
    for (String name : file.places()) {
      if (!known.contains(name.toLowerCase(Locale.ROOT))) {
        flaws.inFile(Flaw.UNKNOWN_PLACE, "The game's list has no place \"" + name + "\".");
      }
    }
  }
}
