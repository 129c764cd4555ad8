package dev.navsmith.diff;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Origin;
import dev.navsmith.util.Internal;
import java.util.Locale;

/**
 * One difference between two meshes.
 *
 * @param kind what changed
 * @param polygon the polygon in the first mesh, or in the second for what was added. For a
 *     connection, the polygon that it leaves.
 * @param position where, in the coordinates of the comparison
 * @param detail a few words more, such as "+crouch -stairs" or "ladder to 12"; may be empty
 */
public record Change(Kind kind, Origin polygon, Vec3 position, String detail) {
  /** What changed. */
  public enum Kind {
    /** Only the second mesh has the polygon. */
    ADDED,
    /** Only the first mesh has the polygon. */
    REMOVED,
    /** The polygon has another place, outline or height. */
    MOVED,
    /** The polygon has other tags. */
    RETAGGED,
    /** The polygon's ground is still there, but is divided into other polygons. */
    RECUT,
    /** Only the second mesh has a portal or link between ground that both have. */
    LINKED,
    /** Only the first mesh has such a portal or link. */
    UNLINKED;

    /** Returns the name in lower case. */
    @Internal
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
