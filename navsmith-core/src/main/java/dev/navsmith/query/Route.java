package dev.navsmith.query;

import dev.navsmith.geometry.Polyline;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a search for a route. Immutable, and safe to share between threads. Unless a route
 * was {@linkplain #found found}, its lists are empty and its lengths infinite.
 *
 * <p>What follows the ground polygon by polygon is worked out on first use.
 */
public final class Route {
  /** How a search ended. */
  public enum Status {
    /** There is a route. */
    FOUND,
    /** Both ends are on the mesh, but no way leads from the start to the goal. */
    UNREACHABLE,
    /** The start or the goal is too far from the mesh. */
    OFF_MESH;

    /** Returns the name that the command line prints, such as {@code off-mesh}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Status status;
  private final Ground ground;
  private final @Nullable Spot start;
  private final @Nullable Spot goal;
  private final @Nullable Itinerary itinerary;
  private volatile @Nullable Trail trail;

  /** The spots are those of the agent's own ground, and null where there is none. */
  Route(Ground ground, @Nullable Spot start, @Nullable Spot goal, @Nullable Itinerary itinerary) {
    this.ground = ground;
    this.start = start;
    this.goal = goal;
    this.itinerary = itinerary;
    Status failure = start == null || goal == null ? Status.OFF_MESH : Status.UNREACHABLE;
    status = itinerary == null ? failure : Status.FOUND;
  }

  /** Returns how the search ended. */
  public Status status() {
    return status;
  }

  /** Says whether there is a route. */
  public boolean found() {
    return itinerary != null;
  }

  /** Returns where the start lies on the mesh, or nothing if it is off the mesh. */
  public Optional<Spot> start() {
    return Optional.ofNullable(start).map(ground::outer);
  }

  /** Returns where the goal lies on the mesh, or nothing if it is off the mesh. */
  public Optional<Spot> goal() {
    return Optional.ofNullable(goal).map(ground::outer);
  }

  /**
   * Returns the spot nearest to the goal that can be reached from the start, which is the goal if
   * there is a route. Returns nothing if either end is off the mesh.
   */
  public Optional<Spot> nearestReachable() {
    if (start == null || goal == null) {
      return Optional.empty();
    }
    return found() ? goal() : ground.nearestReachable(start, goal.point());
  }

  /** Returns the waypoints, on the ground: the start, each turn, each link's ends, and the goal. */
  public List<Vec3> points() {
    return itinerary == null ? List.of() : itinerary.waypoints(ground.mesh().frame());
  }

  /** Returns the route as a line that follows every slope and step between the waypoints. */
  public List<Vec3> groundPoints() {
    return itinerary == null ? List.of() : trail(itinerary).groundPoints();
  }

  /** Returns the length as seen from above, links included. */
  public double planLength() {
    return itinerary == null
        ? Double.POSITIVE_INFINITY
        : itinerary.planLength(ground.mesh().frame());
  }

  /** Returns the length along the ground, which is that of {@link #groundPoints}. */
  public double length() {
    double length = Polyline.length(groundPoints());
    return Math.max(length, planLength()); // Rounding must not make level ground the shorter.
  }

  /**
   * Returns the polygons that are crossed, in order. A portal or link leads from each to the next.
   */
  public List<Integer> polygons() {
    return itinerary == null ? List.of() : ground.outer(trail(itinerary).polygons());
  }

  /** Returns the links that are taken, in order. */
  public List<Link> links() {
    return itinerary == null
        ? List.of()
        : IntStream.range(0, itinerary.size())
            .mapToObj(itinerary::linkAfter)
            .filter(Objects::nonNull)
            .map(ground::outer)
            .toList();
  }

  @Override
  public String toString() {
    return found() ? "route of " + Numbers.text(planLength()) + " by " + points() : status.label();
  }

  private Trail trail(Itinerary stops) {
    Trail known = trail;
    if (known == null) {
      known = new Trail(ground.terrain(), stops);
      trail = known;
    }
    return known;
  }
}
