package dev.navsmith.query;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one mesh for one agent. Immutable: any number of threads may use one.
 * Making it takes time in step with the size of the mesh, so keep it for many questions.
 *
 * <pre>{@code
 * Route route = Navigator.on(mesh).route(from, to);
 * }</pre>
 *
 * <p>Points and lengths are in the game's coordinates. Answers are about the mesh as the agent
 * finds it: a portal that it cannot pass is a wall, and its radius is taken off the ground.
 */
public final class Navigator {

  private final Ground ground;
  private final Terrain terrain;
  private final NavMesh mesh;
  private final Probe probe;
  private final Router router;
  private volatile @Nullable Sampler sampler;

  private Navigator(Ground ground, @Nullable Preparation preparation) {
    this.ground = ground;
    terrain = ground.terrain();
    mesh = terrain.mesh();
    probe = new Probe(terrain.gates());
    router = new Router(terrain, preparation);
  }

  /** Returns a navigator for the {@linkplain Agent#standard standard agent}. */
  public static Navigator on(NavMesh mesh) {
    return on(mesh, Agent.standard());
  }

  /** Returns a navigator for an agent. */
  public static Navigator on(NavMesh mesh, Agent agent) {
    return on(mesh, agent, Job.standard());
  }

  /** Returns a navigator for an agent, made on a job's threads. */
  public static Navigator on(NavMesh mesh, Agent agent, Job job) {
    return new Navigator(new Ground(mesh, agent, job), null);
  }

  /** Returns a navigator that finds routes of the same length much faster, made on all cores. */
  public Navigator prepared() {
    return prepared(Job.standard());
  }

  /**
   * Returns a navigator that finds routes of the same length much faster. Making it takes about as
   * long as some thousands of routes. If that would take too much memory, the job gets a note and
   * this navigator is returned.
   */
  public Navigator prepared(Job job) {
    if (isPrepared()) {
      return this;
    }
    Optional<Preparation> preparation = Preparation.of(terrain, job);
    if (preparation.isEmpty()) {
      job.note(
          "The mesh has too many lines of sight to be prepared. Routes are found without that.");
    }
    return preparation.map(done -> new Navigator(ground, done)).orElse(this);
  }

  /** Says whether this navigator is {@linkplain #prepared() prepared}. */
  public boolean isPrepared() {
    return router.isPrepared();
  }

  /** Says whether preparing is likely to save time over so many routes. */
  public boolean isWorthPreparing(int routes) {
    return !isPrepared()
        && !terrain.rules().isWeighted()
        && routes >= Preparation.breakEven(terrain);
  }

  /** Finds the route that is shortest in plan between the spots that two points {@link #locate}. */
  public Route route(Vec3 from, Vec3 to) {
    return between(ground.locate(from), ground.locate(to));
  }

  /** Finds the route that is shortest in plan between two spots. */
  public Route route(Spot from, Spot to) {
    return between(ground.inner(from), ground.inner(to));
  }

  /** Says whether there is a route, without looking for it. */
  public boolean canReach(Spot from, Spot to) {
    Spot start = ground.inner(from);
    Spot goal = ground.inner(to);
    return start != null
        && goal != null
        && terrain.reach().connects(start.polygon(), goal.polygon());
  }

  /** Returns the polygons to which there is a route from a spot. */
  public BitSet reachable(Spot from) {
    BitSet polygons = new BitSet();
    Spot start = ground.inner(from);
    if (start != null) {
      IntStream.range(0, mesh.polygonCount())
          .filter(terrain.reach().from(start.polygon()))
          .forEach(polygon -> polygons.set(ground.outer(polygon)));
    }
    return polygons;
  }

  /**
   * Returns the spot that a point means: the floor that it stands on, or else the nearest spot.
   * Returns nothing if that is further than the agent's {@linkplain Agent#withSnap snap}.
   */
  public Optional<Spot> locate(Vec3 point) {
    return Optional.ofNullable(ground.locate(point)).map(ground::outer);
  }

  /** Returns the nearest spot that the agent does not avoid, however far away it is. */
  public Optional<Spot> nearest(Vec3 point) {
    return mesh.index().nearest(point, this::allows).map(ground::outer);
  }

  /** Returns the height of the ground right under or over a point, on the storey that fits best. */
  public OptionalDouble height(Vec3 point) {
    Spot floor = ground.floor(mesh.frame().toPlan(point), Double.MAX_VALUE);
    return floor == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(mesh.frame().toPlan(floor.point()).z());
  }

  /** Follows the straight line in plan towards a target along the ground, up to the first wall. */
  public Hit raycast(Spot from, Vec3 target) {
    Spot start = ground.inner(from);
    if (start == null || !target.isFinite()) {
      return new Hit(from, true, Vec3.ZERO, List.of(from.polygon()));
    }
    Hit hit = probe.raycast(Place.of(mesh, start), target);
    return new Hit(
        ground.outer(hit.spot()),
        hit.blocked(),
        hit.normal(),
        ground.outer(hit.polygons().stream().mapToInt(Integer::intValue)));
  }

  /** Takes one short step towards a target, sliding along walls, and returns where it ends. */
  public Spot move(Spot from, Vec3 target) {
    Spot start = ground.inner(from);
    return start == null || !target.isFinite()
        ? from
        : ground.outer(probe.move(Place.of(mesh, start), target));
  }

  /** Returns the nearest wall of a spot's own storey, if there is one within a distance in plan. */
  public Optional<Wall> nearestWall(Spot from, double within) {
    return Optional.ofNullable(ground.inner(from))
        .flatMap(start -> probe.nearestWall(Place.of(mesh, start), within))
        .map(wall -> new Wall(ground.outer(wall.spot()), wall.distance(), wall.normal()));
  }

  /** Returns, in order, the polygons that meet a box in plan and whose range of heights does. */
  public List<Integer> polygonsIn(Box box) {
    Box plan = mesh.frame().toPlan(box);
    return polygons(plan, polygon -> Outline.meets(mesh, polygon, plan));
  }

  /** Returns, in order, the polygons whose nearest spot in plan is within a distance of a point. */
  public List<Integer> polygonsNear(Vec3 point, double distance) {
    Vec3 plan = mesh.frame().toPlan(point);
    Vec3 reach = new Vec3(distance, distance, distance);
    return polygons(
        new Box(plan.minus(reach), plan.plus(reach)),
        polygon ->
            mesh.index().closest(polygon, plan.x(), plan.y()).point().distanceTo(point)
                <= distance);
  }

  /** Draws a spot, evenly by area in plan. Returns nothing if the agent can stand nowhere. */
  public Optional<Spot> randomSpot(RandomGenerator random) {
    Sampler known = sampler;
    if (known == null) {
      known = new Sampler(mesh, IntStream.range(0, mesh.polygonCount()).filter(this::allows));
      sampler = known;
    }
    return known.draw(random).map(ground::outer);
  }

  /**
   * Draws a spot within a distance in plan of another, that can be walked to within that circle.
   * Returns the centre itself if the circle holds next to no ground.
   */
  public Spot randomSpotNear(Spot centre, double distance, RandomGenerator random) {
    Spot start = ground.inner(centre);
    if (start == null) {
      return centre;
    }
    Place middle = Place.of(mesh, start);
    IntStream near = probe.within(start.polygon(), middle.x(), middle.y(), distance);
    return Sampler.drawNear(mesh, near, middle, distance, random).map(ground::outer).orElse(centre);
  }

  private boolean allows(int polygon) {
    return !terrain.rules().avoids(polygon);
  }

  private List<Integer> polygons(Box plan, IntPredicate test) {
    IntStream.Builder found = IntStream.builder();
    mesh.index().forEachIn(plan.min().x(), plan.min().y(), plan.max().x(), plan.max().y(), found);
    return found
        .build()
        .filter(this::allows)
        .filter(test)
        .map(ground::outer)
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }

  private Route between(@Nullable Spot from, @Nullable Spot to) {
    if (from == null || to == null) {
      return new Route(ground, from, to, null);
    }
    return new Route(ground, from, to, router.route(Place.of(mesh, from), Place.of(mesh, to)));
  }
}
