package dev.navsmith.query;

import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.Tags;
import dev.navsmith.util.Numbers;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Who travels: what it keeps out of, what it prefers, and how large it is. Immutable. Lengths are
 * in the mesh's unit. A tag is matched as {@link Tags#matches} says, against the tags of polygons
 * and links and against a link's {@linkplain Link.Kind#tag kind}.
 */
public final class Agent {
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final Agent STANDARD = new Agent(List.of(), ANY, ANY, 0, OptionalDouble.empty());

  private record Cost(String tag, double factor) {}

  private final List<Cost> costs;
  private final double climb;
  private final double drop;
  private final double radius;
  private final OptionalDouble snap;

  private Agent(List<Cost> costs, double climb, double drop, double radius, OptionalDouble snap) {
    this.costs = costs;
    this.climb = climb;
    this.drop = drop;
    this.radius = radius;
    this.snap = snap;
  }

  /** Returns an agent of no width that takes every portal and link. */
  public static Agent standard() {
    return STANDARD;
  }

  /** Returns an agent that enters nothing with a tag. It can still leave such ground. */
  public Agent avoiding(String tag) {
    return with(new Cost(tag, ANY));
  }

  /**
   * Returns an agent for which distance on ground or links with a tag counts so many times. The
   * factors of several tags multiply. Routes are then cheap, but not always the cheapest.
   */
  public Agent withCost(String tag, double factor) {
    if (!(factor > 0 && factor < ANY)) {
      throw new UsageException(
          "The cost of " + tag + " must be a number above 0, not " + Numbers.text(factor) + ".");
    }
    return with(new Cost(tag, factor));
  }

  /** Returns an agent that rises by at most this in one step or link. Ladders are exempt. */
  public Agent withClimb(double height) {
    return new Agent(costs, checked("climb", height), drop, radius, snap);
  }

  /** Returns an agent that falls by at most this in one step or link. Ladders are exempt. */
  public Agent withDrop(double height) {
    return new Agent(costs, climb, checked("drop", height), radius, snap);
  }

  /** Returns an agent that stays this far from walls. It is for meshes that reach to the walls. */
  public Agent withRadius(double distance) {
    if (distance == ANY) {
      throw new UsageException("The radius must be finite.");
    }
    return new Agent(costs, climb, drop, checked("radius", distance), snap);
  }

  /**
   * Returns an agent for which a point is on the mesh if it is at most this far from it. Without
   * this, a point may be 2 metres beside the mesh and 5 metres above or below it.
   */
  public Agent withSnap(double distance) {
    return new Agent(costs, climb, drop, radius, OptionalDouble.of(checked("snap", distance)));
  }

  double climb() {
    return climb;
  }

  double drop() {
    return drop;
  }

  double radius() {
    return radius;
  }

  OptionalDouble snap() {
    return snap;
  }

  boolean limitsSteps() {
    return climb < ANY || drop < ANY;
  }

  /** Returns how many times distance counts on ground with these tags; infinite if avoided. */
  double factor(List<String> tags) {
    double product = 1;
    for (Cost cost : costs) {
      if (tags.stream().anyMatch(tag -> Tags.matches(tag, cost.tag))) {
        product *= cost.factor;
      }
    }
    return product;
  }

  double factor(Link link) {
    return factor(Stream.concat(link.tags().stream(), Stream.of(link.kind().tag())).toList());
  }

  private Agent with(Cost cost) {
    List<Cost> more = Stream.concat(costs.stream(), Stream.of(cost)).toList();
    return new Agent(more, climb, drop, radius, snap);
  }

  private static double checked(String name, double length) {
    if (!(length >= 0)) {
      throw new UsageException(
          "The " + name + " must be 0 or more, not " + Numbers.text(length) + ".");
    }
    return length;
  }
}
