package dev.navsmith.diff;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.mesh.Portals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the portals and links of one mesh that the other lacks, between ground that both have. */
final class Connections {
  /** Where the ground is cut otherwise, one portal may have become a walk over so many polygons. */
  private static final int LONGEST_WALK = 200;

  /** How far from a portal, towards the middle of its polygon, the other mesh is looked at. */
  private static final double INWARD = 0.05;

  private static final String WALK = "walk";

  private final Side side;
  private final Side other;
  private final double tolerance;
  private final boolean sameGame;
  private final Map<Integer, List<Link>> otherLinks;

  Connections(Side side, Side other, double tolerance, boolean sameGame) {
    this.side = side;
    this.other = other;
    this.tolerance = tolerance;
    this.sameGame = sameGame;
    otherLinks = other.mesh.links().stream().collect(Collectors.groupingBy(Link::from));
  }

  void reportMissing(Change.Kind kind, Consumer<Change> changes) {
    Portals portals = side.mesh.portals();
    for (int from = 0; from < side.mesh.polygonCount(); from++) {
      for (int portal = portals.first(from); portal < portals.end(from); portal++) {
        int to = portals.target(portal);
        Vec3 at =
            new Vec3(
                    portals.ax(portal) + portals.bx(portal),
                    portals.ay(portal) + portals.by(portal),
                    0)
                .times(0.5);
        if (isMissing(from, at, to, at, WALK)) {
          changes.accept(side.change(kind, from, WALK + " to " + side.mesh.origin(to).id()));
        }
      }
    }
    Frame frame = side.mesh.frame();
    for (Link link : side.mesh.links()) {
      if (isMissing(
          link.from(),
          frame.toPlan(link.start()),
          link.to(),
          frame.toPlan(link.end()),
          name(link))) {
        changes.accept(
            side.change(kind, link.from(), name(link) + " to " + side.mesh.origin(link.to()).id()));
      }
    }
  }

  private boolean isMissing(int from, Vec3 start, int to, Vec3 end, String name) {
    int first = counterpart(from, start);
    int last = counterpart(to, end);
    if (first == Side.NONE || last == Side.NONE) {
      return false;
    }
    boolean recut = side.isSingle(from) || side.isSingle(to);
    List<Integer> reached = new ArrayList<>(List.of(first));
    Set<Integer> seen = new HashSet<>(reached);
    for (int i = 0; i < Math.min(reached.size(), LONGEST_WALK); i++) {
      for (int next : neighbours(reached.get(i), name, recut)) {
        if (next == last) {
          return false;
        }
        if ((recut || other.covered.get(next)) && seen.add(next)) {
          reached.add(next);
        }
      }
    }
    return first != last;
  }

  private List<Integer> neighbours(int polygon, String name, boolean alsoOnFoot) {
    List<Integer> found = new ArrayList<>();
    Portals portals = other.mesh.portals();
    if (name.equals(WALK) || (alsoOnFoot && !otherLinks.isEmpty())) {
      IntStream.range(portals.first(polygon), portals.end(polygon))
          .forEach(portal -> found.add(portals.target(portal)));
    }
    for (Link link : otherLinks.getOrDefault(polygon, List.of())) {
      if (name(link).equals(name)) {
        found.add(link.to());
      }
    }
    return found;
  }

  /** Returns the polygon of the other mesh that has the ground of a polygon near a point. */
  private int counterpart(int polygon, Vec3 point) {
    if (!side.covered.get(polygon)) {
      return side.partner[polygon];
    }
    Vec3 inside = point.towards(side.middle(polygon), INWARD);
    Vec3 ground = Polygons.ground(side.mesh, polygon, inside.x(), inside.y());
    return other.under(ground, tolerance, other::isSingle);
  }

  /** A gap is walked as a portal is. The tags of a link compare within one game only. */
  private String name(Link link) {
    String kind = link.kind() == Link.Kind.GAP ? WALK : link.kind().tag();
    return sameGame && !link.tags().isEmpty() && link.kind() != Link.Kind.GAP
        ? kind + " (" + String.join(", ", link.tags()) + ")"
        : kind;
  }
}
