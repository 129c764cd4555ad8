package dev.navsmith.format;

import java.util.List;
import java.util.Map;

/**
 * What a file says of one polygon.
 *
 * @param fields names and values for people, in order
 * @param related the ids of other polygons in the same file, under a name such as "sees"
 */
public record Details(Map<String, String> fields, Map<String, List<String>> related) {
  /** Nothing. */
  public static final Details NONE = new Details(Map.of(), Map.of());
}
