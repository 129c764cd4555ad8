package dev.navsmith.valve;

import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.job.UsageException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The options that only Valve's files have. */
final class ValveOptions {
  static final String HULL = "hull";
  static final String BSP = "bsp";
  static final String GAME = "game";
  static final String PLACES = "places";
  static final String CONNECT = "connect";
  static final String CONNECT_ONE_WAY = "connect-one-way";
  static final String DISCONNECT = "disconnect";
  static final String RENAME_PLACE = "rename-place";

  static final List<Option> ALL =
      List.of(
          Option.of(
              HULL,
              "N",
              "Valve: use the Source 2 mesh for this size of agent. Default: the first.",
              Option.Stage.READ),
          Option.of(
              BSP,
              "MAP",
              "Valve: the .bsp whose size the mesh should store, or a folder of maps.",
              Option.Stage.CHECK,
              Option.Stage.BUILD,
              Option.Stage.REPAIR),
          Option.of(
              GAME,
              "GAME",
              "Valve: check that this game, such as tf2, can load the mesh.",
              Option.Stage.CHECK),
          Option.of(
              PLACES,
              "FILE",
              "Valve: check place names against the game's list, such as NavPlace.db.",
              Option.Stage.CHECK),
          Option.of(CONNECT, "A,B", "Valve: connect two areas both ways.", Option.Stage.EDIT),
          Option.of(CONNECT_ONE_WAY, "A,B", "Valve: connect area A to area B.", Option.Stage.EDIT),
          Option.of(
              DISCONNECT,
              "A,B",
              "Valve: remove the connections between two areas.",
              Option.Stage.EDIT),
          Option.of(
              RENAME_PLACE,
              "OLD=NEW",
              "Valve: rename a place, or merge it into another.",
              Option.Stage.EDIT));

  private ValveOptions() {}

  /** Returns the hull that was asked for, if the file is of Source 2. Other files have one mesh. */
  static OptionalInt hull(MeshFile<NavFile> file, Options options) {
    Optional<String> asked = options.value(HULL).map(String::strip);
    if (asked.isPresent() && !asked.get().matches("[0-9]{1,3}")) {
      throw new UsageException("--hull takes a number from 0, not \"" + asked.get() + "\".");
    }
    if (asked.isEmpty()
        || !(file.document() instanceof Source2File source2)
        || source2.areas().isEmpty()) {
      return OptionalInt.empty();
    }
    int hull = Integer.parseInt(asked.get());
    if (!source2.hulls().contains(hull)) {
      throw new UsageException(
          file.label()
              + " has no areas in hull "
              + hull
              + ". Its hulls are "
              + source2.hulls()
              + ".");
    }
    return OptionalInt.of(hull);
  }

  /**
   * Returns the hull that stands for a file as a mesh: the one that was asked for, or else the
   * first.
   */
  static OptionalInt shownHull(MeshFile<NavFile> file, Options options) {
    OptionalInt asked = hull(file, options);
    if (asked.isPresent()
        || !(file.document() instanceof Source2File source2)
        || source2.hulls().size() < 2) {
      return asked;
    }
    List<Integer> hulls = source2.hulls();
    options
        .job()
        .note(
            file.label()
                + " has a mesh for each of the hulls "
                + hulls
                + ". This is hull "
                + hulls.get(0)
                + "; --hull picks another.");
    return OptionalInt.of(hulls.get(0));
  }

  static Path path(String option, String value) {
    try {
      return Path.of(value);
    } catch (InvalidPathException e) {
      throw new UsageException(
          "--" + option + " takes a path, and \"" + value + "\" is none: " + e.getReason() + ".");
    }
  }
}
