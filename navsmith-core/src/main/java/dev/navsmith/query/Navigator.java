package dev.navsmith.query;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one mesh for one agent. Immutable: any number of threads may use one.
 * Making it takes time in step with the size of the mesh, so keep it for many questions.
 *
 * <pre>{@code
 * Route route = Navigator.on(mesh).route(from, to);
 * }</pre>
 *
 * <p>Points and lengths are in the game's coordinates.
 */
public final class Navigator {
  private final Ground ground;
  private final Terrain terrain;
  private final Pool<Search> searches;
  private final Pool<CorridorSearch> corridors;

  private Navigator(Ground ground) {
    this.ground = ground;
    terrain = ground.terrain();
    searches = new Pool<>(() -> new Search(terrain));
    corridors = new Pool<>(() -> new CorridorSearch(terrain));
  }

  /** Returns a navigator for the {@linkplain Agent#standard standard agent}. */
  public static Navigator on(NavMesh mesh) {
    return on(mesh, Agent.standard());
  }

  /** Returns a navigator for an agent. */
  public static Navigator on(NavMesh mesh, Agent agent) {
    return new Navigator(new Ground(mesh, agent));
  }

  /**
   * Returns the spot that a point means: the floor that it stands on, or else the nearest spot.
   * Returns nothing if that is further than the agent's {@linkplain Agent#withSnap snap}.
   */
  public Optional<Spot> locate(Vec3 point) {
    return Optional.ofNullable(ground.locate(point)).map(ground::outer);
  }

  /** Finds the route that is shortest in plan between the spots that two points {@link #locate}. */
  public Route route(Vec3 from, Vec3 to) {
    return between(ground.locate(from), ground.locate(to));
  }

  /** Finds the route that is shortest in plan between two spots. */
  public Route route(Spot from, Spot to) {
    return between(ground.inner(from), ground.inner(to));
  }

  private Route between(@Nullable Spot from, @Nullable Spot to) {
    if (from == null || to == null || !terrain.reach().connects(from.polygon(), to.polygon())) {
      return new Route(ground, from, to, null);
    }
    Place start = Place.of(terrain.mesh(), from);
    Place goal = Place.of(terrain.mesh(), to);
    Search search = searches.take();
    Itinerary shortest = search.route(start, goal);
    searches.giveBack(search);
    if (shortest != null && !terrain.rules().isWeighted()) {
      return new Route(ground, from, to, shortest);
    }
    CorridorSearch corridor = corridors.take();
    Itinerary cheap = corridor.route(start, goal);
    corridors.giveBack(corridor);
    boolean keep =
        shortest != null
            && (cheap == null
                || new Trail(terrain, shortest).cost() <= new Trail(terrain, cheap).cost());
    return new Route(ground, from, to, keep ? shortest : cheap);
  }
}
