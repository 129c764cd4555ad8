package dev.navsmith.mesh;

import java.util.List;
import java.util.Optional;

/**
 * The tags that mean the same in every game. A tag is a lower-case word, with hyphens if need be,
 * or {@code key:value}. Each format adds tags of its own.
 */
public final class Tags {
  /** There is room only for a crouching agent. */
  public static final String CROUCH = "crouch";

  /** The ground is stairs. */
  public static final String STAIRS = "stairs";

  /** The ground is under water. */
  public static final String WATER = "water";

  /** The ground is ice. */
  public static final String ICE = "ice";

  /** What stands before the name in the tag of a named place. */
  public static final String PLACE = "place:";

  private Tags() {}

  /** Returns what follows a prefix, such as {@link #PLACE}, in the first tag that has it. */
  public static Optional<String> value(List<String> tags, String prefix) {
    return tags.stream()
        .filter(tag -> tag.startsWith(prefix))
        .map(tag -> tag.substring(prefix.length()))
        .findFirst();
  }

  /** Says whether a name that a user typed means a tag: in any case, and a place by name alone. */
  public static boolean matches(String tag, String typed) {
    return tag.equalsIgnoreCase(typed) || tag.equalsIgnoreCase(PLACE + typed);
  }
}
