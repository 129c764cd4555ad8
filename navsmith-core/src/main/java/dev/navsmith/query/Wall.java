package dev.navsmith.query;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Spot;

/**
 * The point of a wall that is nearest to some spot.
 *
 * @param spot the foot of the wall
 * @param distance how far away it is, seen from above
 * @param normal the level unit vector from the wall towards the ground
 */
public record Wall(Spot spot, double distance, Vec3 normal) {}
