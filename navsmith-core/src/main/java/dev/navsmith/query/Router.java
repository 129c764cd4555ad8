package dev.navsmith.query;

import org.jspecify.annotations.Nullable;

/** Chooses among the ways of finding a route. Any number of threads may use one. */
final class Router {
  private final Terrain terrain;
  private final @Nullable Preparation preparation;
  private final Pool<Search> searches;
  private final Pool<CorridorSearch> corridors;

  Router(Terrain terrain, @Nullable Preparation preparation) {
    this.terrain = terrain;
    this.preparation = preparation;
    searches = new Pool<>(() -> new Search(terrain));
    corridors = new Pool<>(() -> new CorridorSearch(terrain));
  }

  boolean isPrepared() {
    return preparation != null;
  }

  /**
   * Returns the shortest route. A corridor is searched for too if ground differs in cost, and as
   * the last resort where the geometry is too damaged for rays to get through.
   */
  @Nullable Itinerary route(Place start, Place goal) {
    if (!terrain.reach().connects(start.polygon(), goal.polygon())) {
      return null;
    }
    Itinerary shortest = shortest(start, goal);
    if (shortest != null && !terrain.rules().isWeighted()) {
      return shortest;
    }
    CorridorSearch corridor = corridors.take();
    Itinerary cheap = corridor.route(start, goal);
    corridors.giveBack(corridor);
    if (shortest == null || cheap == null) {
      return shortest == null ? cheap : shortest;
    }
    return new Trail(terrain, cheap).cost() < new Trail(terrain, shortest).cost()
        ? cheap
        : shortest;
  }

  private @Nullable Itinerary shortest(Place start, Place goal) {
    Itinerary itinerary = preparation == null ? null : preparation.route(start, goal);
    if (itinerary == null) {
      Search search = searches.take();
      itinerary = search.route(start, goal);
      searches.giveBack(search);
    }
    return itinerary;
  }
}
