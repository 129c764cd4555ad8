package dev.navsmith.viewer;

import java.util.Locale;

/** What the colours of polygons stand for. */
public enum ColourBy {
  /** The height of the ground. */
  HEIGHT,
  /** The tags, apart from the name of the place. */
  TAG,
  /** The named place. */
  PLACE,
  /** The part of the mesh that nothing joins to the others. */
  ISLAND,
  /** The group in which the file keeps the polygon: a segment, cluster, object or OBJ group. */
  SEGMENT;

  /** Returns the name in lower case, as {@code --colour} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
