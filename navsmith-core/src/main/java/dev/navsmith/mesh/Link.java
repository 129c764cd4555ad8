package dev.navsmith.mesh;

import dev.navsmith.geometry.Vec3;
import java.util.List;
import java.util.Locale;

/**
 * A way, in one direction, between two polygons that cannot be walked between.
 *
 * @param from the polygon that is left
 * @param to the polygon that is entered
 * @param start where the link starts, on {@code from}
 * @param end where it ends, on {@code to}
 * @param kind how it is travelled
 * @param tags what else the game says of it
 */
public record Link(int from, int to, Vec3 start, Vec3 end, Kind kind, List<String> tags) {
  /** Copies the tags. */
  public Link {
    tags = List.copyOf(tags);
  }

  /** How a link is travelled. */
  public enum Kind {
    /** Walked, although the two polygons do not meet. */
    GAP,
    /** Fallen down. */
    DROP,
    /** Jumped or climbed, up or across. */
    JUMP,
    /** Climbed on a ladder, up or down. */
    LADDER;

    /** Returns the name in lower case, which also serves as a tag of the link. */
    public String tag() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
