package dev.navsmith.shape;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.LineSegment;

/**
 * Joins polygons that do not lie side by side. One of them grows a tab across the gap, or gets a
 * notch where they overlap, so that its border reaches an edge of the other.
 */
final class Bridges {
  /** In metres: the width of a bridge between edges that do not face each other. */
  private static final double WIDTH = 0.6;

  /** In metres: how far in from each end of its stretch a bridge meets the far edge, at most. */
  private static final double MARGIN = 0.1;

  private static final int NEAREST_EDGES = 6;

  /** The parts of a stretch, from and to, that other doors are asked to give up, in turn. */
  private static final double[][] SHARES = {
    {0, 0.45}, {0.55, 1}, {0.35, 0.65}, {0, 0.15}, {0.85, 1}
  };

  private final NavMesh mesh;
  private final Doors doors;

  Bridges(NavMesh mesh, Doors doors) {
    this.mesh = mesh;
    this.doors = doors;
  }

  /**
   * Builds a short bridge on free border, if there is any near a point of each polygon in plan
   * space.
   */
  void build(int from, Vec3 start, int to, Vec3 end) {
    double longest = Plane.distance(start, end) + 4 * WIDTH * doors.metre();
    for (Contact site : sites(from, start, to, end)) {
      Contact free = doors.freePart(site);
      if (free != null && cost(free, start, end) <= 2 * longest && fits(taper(free))) {
        doors.add(taper(free), true);
        return;
      }
    }
  }

  /** Builds a bridge however long, and narrows other doors for it if need be. */
  void force(int from, Vec3 start, int to, Vec3 end) {
    for (Contact site : sites(from, start, to, end)) {
      Contact free = doors.freePart(site);
      if (free != null && fits(taper(free))) {
        doors.add(taper(free), true);
        return;
      }
      for (double[] share : SHARES) {
        Contact part = site.part(share[0], share[1]);
        if (fits(taper(part)) && doors.makeRoomFor(taper(part))) {
          doors.add(taper(part), true);
          return;
        }
      }
    }
  }

  /** Returns where a bridge might stand, best first. */
  private List<Contact> sites(int from, Vec3 start, int to, Vec3 end) {
    List<Contact> sites = new ArrayList<>();
    List<Edge> beyond = edgesNear(to, end);
    for (Edge near : edgesNear(from, start)) {
      for (Edge far : beyond) {
        Contact facing = Contact.facing(near, far);
        double[] here = stretchAround(near, start);
        double[] there = stretchAround(far, end);
        Contact site =
            facing != null && doors.isWideEnough(facing)
                ? facing
                : new Contact(near, here[0], here[1], far, there[1], there[0]);
        sites.add(site);
        sites.add(site.mirrored());
      }
    }
    sites.sort(Comparator.comparingDouble(site -> cost(site, start, end)));
    return sites;
  }

  /** Prefers short bridges that are near the link. */
  private double cost(Contact site, Vec3 start, Vec3 end) {
    Vec3 middle = start.towards(end, 0.5);
    double place = Math.max(site.start(), Math.min(site.end(), site.near().placeOf(middle)));
    return site.gap() + Plane.distance(site.near().at(place), middle);
  }

  private List<Edge> edgesNear(int polygon, Vec3 point) {
    return Edge.all(mesh, polygon).stream()
        .filter(edge -> edge.length() > 0)
        .sorted(Comparator.comparingDouble(edge -> edge.distanceTo(point)))
        .limit(NEAREST_EDGES)
        .toList();
  }

  private double[] stretchAround(Edge edge, Vec3 point) {
    double width = Math.min(1, WIDTH * doors.metre() / edge.length());
    double start = Math.max(0, Math.min(1 - width, edge.placeOf(point) - width / 2));
    return new double[] {start, Math.min(1, start + width)};
  }

  /** Narrows the far end, so that it neither snaps to the corners there nor drags their heights. */
  private Contact taper(Contact site) {
    double edge = site.far().length();
    double wanted = Math.min((site.farStart() - site.farEnd()) * edge / 8, MARGIN * doors.metre());
    double margin = Math.max(wanted, 1.5 * doors.snap()) / edge;
    return new Contact(
        site.near(),
        site.start(),
        site.end(),
        site.far(),
        site.farStart() - margin,
        site.farEnd() + margin);
  }

  /** Says whether the near polygon's border would still be a simple ring. */
  private boolean fits(Contact site) {
    Edge edge = site.near();
    List<LineSegment> border = new ArrayList<>();
    for (Edge other : Edge.all(mesh, edge.polygon())) {
      if (other.index() != edge.index()) {
        border.add(segment(other.start(), other.end()));
      }
    }
    border.add(segment(edge.start(), edge.at(site.start())));
    border.add(segment(edge.at(site.end()), edge.end()));
    doors.of(edge.polygon()).stream()
        .filter(door -> door.leaves(edge.polygon()))
        .forEach(door -> border.addAll(detour(door.contact())));
    List<LineSegment> detour = detour(site);
    LineSegment span = detour.get(1);
    return doors.isWideEnough(site)
        && detour.get(0).distance(detour.get(2)) > doors.snap()
        && !foldsBack(detour.get(0), span)
        && !foldsBack(span, detour.get(2))
        && border.stream().allMatch(old -> staysClear(old, detour))
        && !cutsOffMost(site);
  }

  /** The two sides of a bridge may touch the old border at their feet, and nowhere else. */
  private boolean staysClear(LineSegment old, List<LineSegment> detour) {
    LineSegment out = detour.get(0);
    LineSegment back = detour.get(2);
    return old.distance(detour.get(1)) > doors.snap() / 4
        && old.distance(new LineSegment(out.pointAlong(foot(out)), out.p1)) > doors.snap() / 1000
        && old.distance(new LineSegment(back.p0, back.pointAlong(1 - foot(back))))
            > doors.snap() / 1000;
  }

  private double foot(LineSegment side) {
    return Math.min(0.5, doors.snap() / side.getLength());
  }

  private boolean foldsBack(LineSegment first, LineSegment second) {
    return Math.min(first.distance(second.p1), second.distance(first.p0)) < doors.snap() / 4;
  }

  /** A detour that turns the ring inside out crosses nothing, but takes away all its area. */
  private boolean cutsOffMost(Contact site) {
    double[] corners = Rings.of(site.outline());
    return Rings.signedArea(corners) < -0.9 * mesh.planArea(site.near().polygon());
  }

  private static List<LineSegment> detour(Contact site) {
    List<Vec3> p = site.outline();
    return List.of(
        segment(p.get(0), p.get(1)), segment(p.get(1), p.get(2)), segment(p.get(2), p.get(3)));
  }

  private static LineSegment segment(Vec3 a, Vec3 b) {
    return new LineSegment(a.x(), a.y(), b.x(), b.y());
  }
}
