package dev.navsmith.silkroad;

/**
 * An outline edge that exists for a walker on the terrain.
 *
 * @param line directed so that the object is on the left
 * @param polygon the object's triangle, in the mesh
 * @param edge which edge of that triangle it is
 * @param letsIn whether a walker on the terrain steps onto the object here
 * @param letsOut whether a walker on the object steps onto the terrain here
 */
record Fence(Segment line, int polygon, int edge, boolean letsIn, boolean letsOut) {}
