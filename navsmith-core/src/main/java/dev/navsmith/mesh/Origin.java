package dev.navsmith.mesh;

/**
 * Where a polygon came from. Several polygons have one origin if the file's polygon was split.
 *
 * @param file the file as it was named when opened; empty for a mesh that was computed
 * @param id the game's own id of the polygon in that file
 */
public record Origin(String file, String id) {}
