package dev.navsmith.query;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** What an agent may do on one mesh, and what that costs. */
final class Rules {
  private final NavMesh mesh;
  private final Agent agent;
  private final double[] factors;
  private final double cheapest;
  private final boolean weighted;

  Rules(NavMesh mesh, Agent agent) {
    this.mesh = mesh;
    this.agent = agent;
    Map<List<String>, Double> known = new HashMap<>();
    factors = new double[mesh.polygonCount()];
    Arrays.setAll(factors, polygon -> known.computeIfAbsent(mesh.tags(polygon), agent::factor));
    double[] unusual =
        DoubleStream.concat(
                known.values().stream().mapToDouble(Double::doubleValue),
                mesh.links().stream().mapToDouble(agent::factor))
            .filter(factor -> factor != 1 && Double.isFinite(factor))
            .toArray();
    weighted = unusual.length > 0;
    cheapest = Arrays.stream(unusual).reduce(1, Math::min);
  }

  /** Says whether some ground or link costs other than its length. */
  boolean isWeighted() {
    return weighted;
  }

  /** Returns a factor that no other is below. */
  double cheapest() {
    return cheapest;
  }

  /** Returns how many times distance counts on a polygon. */
  double factor(int polygon) {
    return avoids(polygon) ? 1 : factors[polygon];
  }

  /** Returns the cost of a link. One with a factor is charged for its height too, like a ladder. */
  double cost(Link link) {
    Vec3 way = mesh.frame().toPlan(link.end().minus(link.start()));
    double plan = Math.hypot(way.x(), way.y());
    double factor = agent.factor(link);
    return factor > 1 ? plan + (factor - 1) * way.length() : plan * factor;
  }

  boolean avoids(int polygon) {
    return Double.isInfinite(factors[polygon]);
  }

  boolean allows(Link link) {
    double rise = mesh.frame().toPlan(link.end().minus(link.start())).z();
    return mayEnter(link.from(), link.to())
        && Double.isFinite(agent.factor(link))
        && (link.kind() == Link.Kind.LADDER || (rise <= agent.climb() && -rise <= agent.drop()));
  }

  /**
   * Puts the stretch of a portal that the agent can pass into {@code range}, as fractions of the
   * way from end a to end b, and says whether there is one.
   */
  boolean passable(int polygon, int portal, double tolerance, double[] range) {
    Portals portals = mesh.portals();
    int target = portals.target(portal);
    range[0] = 0;
    range[1] = 1;
    if (!mayEnter(polygon, target)) {
      return false;
    }
    if (!agent.limitsSteps()) {
      return true;
    }
    double atA = rise(polygon, target, portals.ax(portal), portals.ay(portal));
    double atB = rise(polygon, target, portals.bx(portal), portals.by(portal));
    double climb = agent.climb() + tolerance;
    double drop = agent.drop() + tolerance;
    return Ranges.keepPositive(climb - atA, climb - atB, range)
        && Ranges.keepPositive(drop + atA, drop + atB, range);
  }

  private boolean mayEnter(int from, int to) {
    return from != to && (!avoids(to) || avoids(from));
  }

  private double rise(int from, int to, double x, double y) {
    return mesh.heightAt(to, x, y) - mesh.heightAt(from, x, y);
  }
}
