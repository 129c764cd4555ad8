package dev.navsmith.bake;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.Numbers;

/** Keeps what can be reached from the seeds, by portals and links in their own direction. */
final class Seeds {
  private Seeds() {}

  static NavMesh keepReachable(NavMesh mesh, BakeSettings settings) {
    if (settings.seeds.isEmpty()) {
      return mesh;
    }
    int[] sources =
        settings.seeds.stream().mapToInt(seed -> polygonAt(mesh, seed, settings)).toArray();
    double[] cost = Islands.graph(mesh).search(sources, polygon -> false).cost();
    return mesh.filtered(polygon -> Double.isFinite(cost[polygon]));
  }

  private static int polygonAt(NavMesh mesh, Vec3 seed, BakeSettings settings) {
    Spot nearest = mesh.index().nearest(seed).orElseThrow();
    double distance = nearest.point().distanceTo(seed);
    if (distance > settings.agentHeight + settings.agentRadius) {
      throw new NavsmithException(
          "The seed "
              + seed
              + " is not on walkable ground: the nearest is "
              + Numbers.text(distance)
              + " away, at "
              + nearest.point()
              + ". A seed is in the level's coordinates, after --scale.");
    }
    return nearest.polygon();
  }
}
