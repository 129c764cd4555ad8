package dev.navsmith.format;

import dev.navsmith.util.Internal;
import java.util.Set;

/**
 * An option that a format adds. {@link Options#values} holds what was given.
 *
 * @param name the name without dashes. Formats may share one.
 * @param label the placeholder for its value, such as "X,Y,Z"
 * @param description a sentence for the help, which starts with the game: "Valve: ..."
 * @param stages the commands that offer it
 */
@Internal
public record Option(String name, String label, String description, Set<Stage> stages) {
  /** Makes an option. */
  public static Option of(String name, String label, String description, Stage... stages) {
    return new Option(name, label, description, Set.of(stages));
  }

  /** What a command does with files. */
  public enum Stage {
    /** Every command that opens them. */
    READ,
    CHECK,
    /** {@code convert} and {@code bake}. */
    BUILD,
    EDIT,
    REPAIR
  }
}
