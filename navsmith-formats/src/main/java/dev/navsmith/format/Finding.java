package dev.navsmith.format;

import dev.navsmith.geometry.Vec3;
import java.util.Locale;
import java.util.Optional;

/**
 * Something that is wrong with a file.
 *
 * @param file the file as it was named when opened
 * @param severity how bad it is
 * @param code the rule that is broken, such as "dangling-link"
 * @param message what is wrong, what it does to the game, and how to mend it
 * @param where the place in the game's terms, such as "area 12"; empty for the file as a whole
 * @param position the place in the world, if it has one
 * @param repairable whether {@code repair} mends it
 */
public record Finding(
    String file,
    Severity severity,
    String code,
    String message,
    String where,
    Optional<Vec3> position,
    boolean repairable) {
  /** How bad a finding is. */
  public enum Severity {
    /** The game would refuse the file, crash or misread it, as far as is known. */
    ERROR,
    /** The file is odd or may play badly, but files like it are in use. */
    WARNING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Says whether the finding is an error. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
