package dev.navsmith.valve;

import dev.navsmith.format.BakeDefaults;
import dev.navsmith.job.UsageException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The games that a mesh can be written for. */
enum Game {
  CS16("Counter-Strike 1.6", 5, Layout.PORTABLE),
  CSS("Counter-Strike: Source", 16, Layout.COUNTER_STRIKE),
  CSGO("CS:GO", 16, Layout.COUNTER_STRIKE),
  TF2("Team Fortress 2", 16, Layout.TF2),
  GMOD("Garry's Mod", 16, Layout.PORTABLE),
  L4D("Left 4 Dead", 15, Layout.L4D),
  L4D2("Left 4 Dead 2", 16, Layout.L4D2);

  /** The highest step that is walked, in every game. */
  static final double STEP_HEIGHT = 18;

  /** The spacing of the samples from which the games generate a mesh. */
  static final double GRID = 25;

  static final double BODY_WIDTH = 32;

  private final String title;
  private final int version;
  private final int subversion;

  Game(String title, int version, int subversion) {
    this.title = title;
    this.version = version;
    this.subversion = subversion;
  }

  static List<String> ids() {
    return Arrays.stream(values()).map(Game::id).toList();
  }

  static Game named(String id) {
    return Arrays.stream(values())
        .filter(game -> game.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "There is no Valve game \""
                        + id
                        + "\". The games are: "
                        + String.join(", ", ids())
                        + "."));
  }

  /**
   * Returns the games that write a layout. A file does not name its game, and mods reuse the
   * numbers.
   */
  static List<Game> writing(Layout layout) {
    if (!layout.hasSubversion()) {
      return List.of(layout.isGoldSrc() ? CS16 : CSS);
    }
    return Arrays.stream(values())
        .filter(game -> game != CS16 && game.subversion == layout.subversion())
        .toList();
  }

  /** Returns the name that follows {@code nav:}. */
  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return title;
  }

  Layout layout() {
    return new Layout(version, subversion);
  }

  /** Says whether nothing is known against the game reading a layout. */
  boolean loads(Layout layout) {
    return layout.version() <= version
        && (layout.subversion() == Layout.PORTABLE
            || layout.subversion() == subversion
            || (this == L4D2 && layout.isLeft4Dead()));
  }

  double crouchJumpHeight() {
    return isCounterStrike() ? 58 : 64;
  }

  /** Returns the engine's own measures. Its meshes reach the walls, so the radius is 0. */
  BakeDefaults bakeDefaults() {
    double height = this == CS16 ? 72 : 71;
    double crouched = 55;
    double slope = Math.toDegrees(StrictMath.acos(0.7));
    double deathDrop = isCounterStrike() ? 200 : 400;
    return new BakeDefaults(
        height,
        crouched,
        0,
        STEP_HEIGHT,
        slope,
        GRID / 4,
        2,
        deathDrop,
        crouchJumpHeight(),
        2 * GRID);
  }

  private boolean isCounterStrike() {
    return this == CS16 || subversion == Layout.COUNTER_STRIKE;
  }
}
