package dev.navsmith.mesh;

import dev.navsmith.geometry.Vec3;

/**
 * A place on a mesh.
 *
 * @param polygon the polygon that it lies on
 * @param point the position, on that polygon's surface
 */
public record Spot(int polygon, Vec3 point) {}
