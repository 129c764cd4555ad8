package dev.navsmith.valve;

import static dev.navsmith.format.Finding.Severity.ERROR;
import static dev.navsmith.format.Finding.Severity.WARNING;

import dev.navsmith.format.Finding;
import dev.navsmith.format.Rule;
import java.util.Locale;

/** What can be wrong with a file. The code of a finding is the name, in lower case with hyphens. */
enum Flaw {
  NO_AREAS(ERROR, "The engine refuses the file. Even a stand-in needs one area."),
  WRONG_GAME(ERROR, "The game refuses the file or misreads its areas. Use convert --as nav:GAME."),
  NOT_FINITE(ERROR, "The engine cannot place it. Mend it in the JSON form."),
  LONG_NAME(ERROR, "The engine reads 256 bytes of it, and misreads all that follows. Shorten it."),
  DANGLING_LINK(
      ERROR,
      "The engine prints a message and goes on with a null pointer: expect a crash.",
      "Removed the connection."),
  TOO_MANY_APPROACHES(
      ERROR, "GoldSrc loads them past the end of an array of 16.", "Kept the first 16."),

  OVERWRITTEN_SUBVERSION(
      WARNING,
      "Maps in use have this, but the game picks the layout of areas by that field and may misread them.",
      "Restored the subversion."),
  STALE_TAIL(
      WARNING,
      "The engine does not read them. Such bytes are mostly left from an older, longer file.",
      "Removed them."),
  OUT_OF_DATE(
      WARNING,
      "The engine warns that the mesh was made for another version of the map, and loads it.",
      "Stored the map's size."),
  SELF_LINK(
      WARNING,
      "Source drops the connection, and GoldSrc keeps it to no purpose.",
      "Removed the connection."),
  DOUBLED_LINK(WARNING, "The engine prints a message and goes on.", "Kept the first."),
  MISSING_LADDER(
      WARNING, "The engine calls the file corrupt and goes on.", "Removed the reference."),
  DANGLING_LADDER(
      WARNING, "The engine calls the file corrupt and goes on.", "Removed the reference."),
  DANGLING_ENCOUNTER(
      WARNING, "The engine calls the file corrupt and goes on.", "Removed what is missing."),
  DANGLING_APPROACH(
      WARNING, "The engine calls the file corrupt and goes on.", "Removed those records."),
  DANGLING_VISIBILITY(
      WARNING, "The engine warns and drops those entries.", "Removed those entries."),
  DANGLING_INHERIT(
      WARNING, "The area sees only what its own list names.", "It now inherits nothing."),
  MISSING_PLACE(WARNING, "The area has no name in the game.", "It now has no place."),
  REPEATED_PLACE(
      WARNING,
      "The engine leaves the repeat out, so areas of later places get wrong names.",
      "Merged the two."),
  UNPLACED_MARK(
      WARNING, "The engine's own files always have it right.", "Set the mark by the areas."),

  EMPTY(WARNING, "Nothing can move on this map. The Source 2 tools do write such files."),
  NOT_ANALYZED(WARNING, "The engine loads it with a warning. Run nav_analyze in the game."),
  UNKNOWN_PLACE(
      WARNING,
      "The engine leaves it out, so areas of later places get wrong names. Use edit --rename-place."),
  BAD_ID(
      WARNING,
      "The engine does not notice, but references cannot reach it. Give it an id of its own in the JSON form."),
  NO_WIDTH(WARNING, "The engine warns and keeps the area. Use edit --delete if nothing needs it."),
  NOT_CONVEX(
      WARNING,
      "Unless it lies on a wall or a ceiling, it is damaged. navsmith uses its convex hull."),
  ODD_CONNECTION(
      WARNING,
      "No file of Valve's tools that we know has such a connection. Use edit --disconnect."),
  LOOSE_LADDER(WARNING, "The engine prints a message, and bots cannot climb to that end."),
  INHERIT_CHAIN(
      WARNING,
      "The engine looks one level up only, so the area may see too little. Run nav_analyze in the game."),
  STALE_ENCOUNTER(WARNING, "Bots may look the wrong way here. Run nav_analyze in the game."),
  ISLAND(
      WARNING,
      "Bots cannot get there or away, unless the map has an elevator, a teleporter or a ladder that the file does not hold. Use edit --connect or edit --delete."),
  TRAP(
      WARNING,
      "A bot that goes in is stuck, unless the map has a way out that the file does not hold. Use edit --connect or edit --delete."),
  HIGH_CLIMB(
      WARNING,
      "Bots that move like players get stuck below it. Use edit --disconnect, with --connect-one-way for the way down.");

  @SuppressWarnings("ImmutableEnumChecker") // A rule is a record of immutable values.
  private final Rule rule;

  Flaw(Finding.Severity severity, String advice) {
    this(severity, advice, "");
  }

  Flaw(Finding.Severity severity, String advice, String remedy) {
    String code = name().toLowerCase(Locale.ROOT).replace('_', '-');
    rule = new Rule(code, severity, advice, !remedy.isEmpty(), remedy);
  }

  Rule rule() {
    return rule;
  }
}
