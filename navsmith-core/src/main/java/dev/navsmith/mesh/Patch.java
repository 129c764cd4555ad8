package dev.navsmith.mesh;

/**
 * Polygons that a file keeps together: a Fox segment, a Havok cluster, a Silkroad object, an OBJ
 * group.
 *
 * @param file the file as it was named when opened; empty for a mesh that was computed
 * @param name a short name, unique within the file
 * @param idPrefix what stands before a polygon's number in its id, such as "4:" for Fox group 4
 */
public record Patch(String file, String name, String idPrefix) {}
