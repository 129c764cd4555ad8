package dev.navsmith.query;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Spot;
import java.util.List;

/**
 * Where a straight line along the ground ends.
 *
 * @param spot the last spot that the line gets to
 * @param blocked whether a wall stops it before its target
 * @param normal the level unit vector from that wall towards the ground; zero if nothing blocks
 * @param polygons the polygons that the line crosses, in order
 */
public record Hit(Spot spot, boolean blocked, Vec3 normal, List<Integer> polygons) {
  /** Copies the polygons. */
  public Hit {
    polygons = List.copyOf(polygons);
  }
}
