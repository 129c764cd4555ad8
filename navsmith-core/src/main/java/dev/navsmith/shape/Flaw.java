package dev.navsmith.shape;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.Internal;

/**
 * A face or line that stitching drops or turns over.
 *
 * @param file the name under which its soup was given
 * @param number its number among the faces or the lines of its soup, from 1
 * @param position a point of it, as the soup has it
 */
@Internal
public record Flaw(Kind kind, String file, int number, Vec3 position) {
  /** What is wrong. */
  public enum Kind {
    /** A face stands upright. It is dropped. */
    WALL,
    /** A face has no area. It is dropped. */
    DEGENERATE,
    /** A face has the same corners as an earlier one. It is dropped. */
    DOUBLED,
    /** A line that stands for a link or a portal does not end on the mesh. It is dropped. */
    STRAY_LINE,
    /** A face looks down. It is turned over. */
    FLIPPED
  }
}
