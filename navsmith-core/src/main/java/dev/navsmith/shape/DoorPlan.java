package dev.navsmith.shape;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.mesh.Portals;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides where the portals and gap links of a mesh become doors, and notes what that changes. */
final class DoorPlan {
  /** In metres: how far apart in plan the two sides of a portal may lie. */
  private static final double REACH = 0.02;

  /** In metres: the highest step that any game's agents walk up. */
  private static final double STEP = 0.5;

  /**
   * A way from one polygon to another that is not simply a shared edge.
   *
   * @param start where it leaves, in plan space
   * @param passage its portal, unless it is a link
   */
  private record Way(int from, Vec3 start, int to, Vec3 end, @Nullable Passage passage) {
    double step() {
      return Math.abs(start.z() - end.z());
    }

    boolean isDirect() {
      return passage == null || passage.direct();
    }
  }

  private final NavMesh mesh;
  private final IntPredicate kept;
  private final Doors doors;
  private final List<Way> ways = new ArrayList<>();

  private DoorPlan(NavMesh mesh, IntPredicate kept) {
    this.mesh = mesh;
    this.kept = kept;
    doors = new Doors(mesh);
  }

  static Doors of(NavMesh mesh, IntPredicate kept, Job job) {
    DoorPlan plan = new DoorPlan(mesh, kept);
    plan.collect();
    if (!plan.ways.isEmpty()) {
      plan.settleOneWays(job);
      plan.place(job);
    }
    return plan.doors;
  }

  private void collect() {
    Passage.among(mesh, kept, this::collect);
    mesh.links().stream().filter(link -> link.kind() == Link.Kind.GAP).forEach(this::collect);
    ways.removeIf(way -> way.from == way.to);
  }

  private void collect(Passage passage) {
    if (!openSharedEdge(passage)) {
      Portals portals = mesh.portals();
      int portal = passage.portal();
      double x = (portals.ax(portal) + portals.bx(portal)) / 2;
      double y = (portals.ay(portal) + portals.by(portal)) / 2;
      Vec3 start = Polygons.ground(mesh, passage.from(), x, y);
      Vec3 end = Polygons.ground(mesh, passage.to(), x, y);
      ways.add(new Way(passage.from(), start, passage.to(), end, passage));
    }
  }

  private void collect(Link gap) {
    Vec3 start = mesh.frame().toPlan(gap.start());
    Vec3 end = mesh.frame().toPlan(gap.end());
    for (int from : Passage.keptFrom(mesh, gap.from(), kept)) {
      for (int to : Passage.keptFrom(mesh, gap.to(), kept)) {
        ways.add(new Way(from, start, to, end, null));
      }
    }
  }

  /** Says whether a passage is a whole edge that both sides have and open, and makes it a door. */
  private boolean openSharedEdge(Passage passage) {
    Portals portals = mesh.portals();
    Edge near = wholeEdge(passage.from(), passage.portal());
    for (int back = portals.first(passage.to()); back < portals.end(passage.to()); back++) {
      Edge far = portals.target(back) == passage.from() ? wholeEdge(passage.to(), back) : null;
      if (near != null && far != null && passage.direct() && far.isReverseOf(near)) {
        if (!doors.on(near).isEmpty() || !doors.on(far).isEmpty()) {
          return doors.areNeighbours(passage.from(), passage.to());
        }
        doors.add(new Contact(near, 0, 1, far, 1, 0), false);
        return true;
      }
    }
    return false;
  }

  private @Nullable Edge wholeEdge(int polygon, int portal) {
    Portals portals = mesh.portals();
    Edge edge = Edge.of(mesh, polygon, portals.edge(portal));
    return edge.isSpannedBy(portals, portal) ? edge : null;
  }

  /** A shared edge is open both ways, which is safe only where an agent could walk back up. */
  private void settleOneWays(Job job) {
    Set<Long> pairs = new HashSet<>();
    ways.forEach(way -> pairs.add(Pairs.of(way.from, way.to)));
    Predicate<Way> oneWay =
        way ->
            !pairs.contains(Pairs.of(way.to, way.from)) && !doors.areNeighbours(way.from, way.to);
    Predicate<Way> high = oneWay.and(way -> way.step() > STEP * doors.metre());
    note(
        job,
        high,
        "Closed %s with a step of more than 0.5 m, since a shared edge would let agents walk up.",
        "one-way passage");
    ways.removeIf(high);
    note(
        job,
        oneWay,
        "Opened %s with a step of 0.5 m or less both ways, since a shared edge has no direction.",
        "one-way passage");
  }

  private void place(Job job) {
    ways.sort(Comparator.comparingDouble(Way::step));
    for (Way way : ways) {
      if (way.passage != null) {
        openPortal(way.passage);
      }
    }
    Bridges bridges = new Bridges(mesh, doors);
    for (Way way : ways) {
      if (way.isDirect() && !doors.areNeighbours(way.from, way.to)) {
        bridges.build(way.from, way.start, way.to, way.end);
      }
    }
    for (Way way : ways) {
      if (!doors.areConnected(way.from, way.to)) {
        bridges.force(way.from, way.start, way.to, way.end);
      }
    }
    Predicate<Way> apart = way -> !doors.areConnected(way.from, way.to);
    note(
        job,
        apart.negate().and(way -> !doors.areNeighbours(way.from, way.to)),
        "Left out %s between overlapping or distant polygons, which stay connected another way.",
        "passage");
    ways.stream()
        .filter(apart)
        .findFirst()
        .ifPresent(
            first ->
                note(
                    job,
                    apart,
                    "Found no room to bridge %s, so the mesh falls apart there. The first is at "
                        + mesh.frame().fromPlan(first.start)
                        + ".",
                    "passage"));
  }

  private void openPortal(Passage passage) {
    Portals portals = mesh.portals();
    int portal = passage.portal();
    Edge near = Edge.of(mesh, passage.from(), portals.edge(portal));
    double start = near.placeOf(portals.ax(portal), portals.ay(portal));
    double end = near.placeOf(portals.bx(portal), portals.by(portal));
    for (Edge far : Edge.all(mesh, passage.to())) {
      Contact facing = Contact.facing(near, far);
      Contact open = facing == null ? null : facing.within(start, end);
      Contact free =
          open == null || open.gap() > REACH * doors.metre() ? null : doors.freePart(open);
      if (free != null) {
        doors.add(free, false);
      }
    }
  }

  /**
   * Counts the pairs of polygons that have a way of some kind into a sentence, if there are any.
   */
  private void note(Job job, Predicate<Way> kind, String sentence, String noun) {
    long count =
        ways.stream()
            .filter(way -> way.isDirect() && kind.test(way))
            .mapToLong(way -> Pairs.unordered(way.from, way.to))
            .distinct()
            .count();
    if (count > 0) {
      job.note(sentence.replace("%s", Numbers.count(count, noun)));
    }
  }
}
