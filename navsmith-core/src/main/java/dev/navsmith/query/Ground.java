package dev.navsmith.query;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.IntList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where an agent can stand, and how points are put there. For an agent with a radius this is a mesh
 * of its own, cut back from the walls. Its spots are called <b>inner</b>, and those of the user's
 * mesh <b>outer</b>.
 */
final class Ground {
  /** How far a point may be from the mesh unless the agent says otherwise, in metres. */
  private static final double SNAP_BESIDE = 2;

  private static final double SNAP_ABOVE = 5;

  /** The height of the eyes, in metres. A point up to there belongs to the floor right beneath. */
  private static final double STANDING = 2;

  private final NavMesh outer;
  private final NavMesh mesh;
  private final Agent agent;
  private final @Nullable Erosion erosion;
  private final Terrain terrain;

  Ground(NavMesh outer, Agent agent, Job job) {
    this.outer = outer;
    this.agent = agent;
    erosion = agent.radius() > 0 ? new Erosion(outer, agent.radius()) : null;
    mesh = erosion == null ? outer : erosion.mesh();
    terrain = Terrain.of(mesh, agent, job);
  }

  NavMesh mesh() {
    return mesh;
  }

  Terrain terrain() {
    return terrain;
  }

  /** Returns the inner spot that a point means, or null if the point is off the mesh. */
  @Nullable Spot locate(Vec3 point) {
    Vec3 plan = mesh.frame().toPlan(point);
    double metre = 1 / mesh.frame().metresPerUnit();
    Spot floor = floor(plan, Math.min(STANDING * metre, agent.snap().orElse(STANDING * metre)));
    if (floor != null) {
      return floor;
    }
    // The outer mesh is asked, since the nearest inner spot might lie beyond a wall.
    return outer
        .index()
        .nearest(point)
        .filter(spot -> isNear(spot, point))
        .map(this::inner)
        .orElse(null);
  }

  /**
   * Returns the spot over or under a point in plan space whose height fits best, or null. Ground
   * above the point counts as twice as far, since people mean the floor and not the ceiling.
   */
  @Nullable Spot floor(Vec3 plan, double reach) {
    IntList holders = new IntList();
    mesh.index().forEachAt(plan.x(), plan.y(), holders::add);
    int best = -1;
    double bestHeight = 0;
    double least = reach;
    for (int i = 0; i < holders.size(); i++) {
      int polygon = holders.get(i);
      double height = mesh.heightAt(polygon, plan.x(), plan.y());
      double gap = height > plan.z() ? 2 * (height - plan.z()) : plan.z() - height;
      if (gap < least || (gap == least && (best < 0 || terrain.rules().avoids(best)))) {
        best = polygon;
        bestHeight = height;
        least = gap;
      }
    }
    return best < 0 ? null : new Spot(best, mesh.frame().fromPlan(plan.x(), plan.y(), bestHeight));
  }

  Optional<Spot> nearestReachable(Spot inner, Vec3 point) {
    return mesh.index().nearest(point, terrain.reach().from(inner.polygon())).map(this::outer);
  }

  /** Returns the inner spot for one of the user's, or null if the agent cannot stand near it. */
  @Nullable Spot inner(Spot spot) {
    Objects.checkIndex(spot.polygon(), outer.polygonCount());
    if (!spot.point().isFinite()) {
      return null;
    }
    return erosion == null ? spot : erosion.inner(spot);
  }

  int outer(int polygon) {
    return erosion == null ? polygon : mesh.number(polygon);
  }

  Spot outer(Spot spot) {
    return new Spot(outer(spot.polygon()), spot.point());
  }

  Link outer(Link link) {
    return new Link(
        outer(link.from()), outer(link.to()), link.start(), link.end(), link.kind(), link.tags());
  }

  /** Returns the outer polygons of a chain of inner ones. */
  List<Integer> outer(IntStream chain) {
    int[] polygons = chain.map(this::outer).toArray();
    return IntStream.range(0, polygons.length)
        .filter(i -> i == 0 || polygons[i] != polygons[i - 1])
        .mapToObj(i -> polygons[i])
        .toList();
  }

  private boolean isNear(Spot spot, Vec3 point) {
    Vec3 offset = mesh.frame().toPlan(spot.point().minus(point));
    double metre = 1 / mesh.frame().metresPerUnit();
    double beside = Math.hypot(offset.x(), offset.y());
    return agent.snap().isPresent()
        ? Math.hypot(beside, offset.z()) <= agent.snap().getAsDouble() + terrain.gates().tolerance
        : beside <= SNAP_BESIDE * metre && Math.abs(offset.z()) <= SNAP_ABOVE * metre;
  }
}
