package dev.navsmith.query;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stops of a route. From each to the next, one walks in a straight line or takes a link. It is
 * written from the goal backwards, as searches find it, and is not changed after that.
 */
final class Itinerary {
  private Spot[] stops = new Spot[16];
  private @Nullable Link[] links = new Link[16];
  private int count;

  Itinerary(Spot goal) {
    stops[count++] = goal;
  }

  Itinerary prepend(Spot stop) {
    if (count == stops.length) {
      stops = Arrays.copyOf(stops, 4 * count);
      links = Arrays.copyOf(links, 4 * count);
    }
    stops[count++] = stop;
    return this;
  }

  void prepend(Link link) {
    prepend(new Spot(link.to(), link.end()));
    prepend(new Spot(link.from(), link.start()));
    links[count - 1] = link;
  }

  void prependNode(Corners corners, int node) {
    if (node < corners.cornerCount) {
      prepend(corners.spot(node));
    } else {
      prepend(corners.links.get(node - corners.cornerCount));
    }
  }

  int size() {
    return count;
  }

  /** Returns a stop. The start is stop 0. */
  Spot stop(int index) {
    return stops[count - 1 - index];
  }

  /** Returns the link that leads from a stop to the next, or null if one walks. */
  @Nullable Link linkAfter(int index) {
    return links[count - 1 - index];
  }

  double planLength(Frame frame) {
    double length = 0;
    Vec3 last = stops[0].point();
    for (int i = 1; i < count; i++) {
      Vec3 next = stops[i].point();
      length += Plane.distance(last.x(), across(frame, last), next.x(), across(frame, next));
      last = next;
    }
    return length;
  }

  /** Returns both ends, the ends of links, and the stops at which the route really turns. */
  List<Vec3> waypoints(Frame frame) {
    List<Vec3> points = new ArrayList<>(count);
    Vec3 last = stop(0).point();
    points.add(last);
    for (int i = 1; i < count - 1; i++) {
      Vec3 point = stop(i).point();
      Vec3 next = stop(i + 1).point();
      boolean atLink = linkAfter(i) != null || linkAfter(i - 1) != null;
      if (atLink ? !point.equals(last) : turns(frame, last, point, next)) {
        points.add(point);
        last = point;
      }
    }
    if (points.size() == 1 || !last.equals(stop(count - 1).point())) {
      points.add(stop(count - 1).point());
    }
    return Collections.unmodifiableList(points);
  }

  private static boolean turns(Frame frame, Vec3 from, Vec3 at, Vec3 to) {
    double inX = at.x() - from.x();
    double inY = across(frame, at) - across(frame, from);
    double outX = to.x() - at.x();
    double outY = across(frame, to) - across(frame, at);
    return Math.abs(inX * outY - inY * outX) > 1e-12 * (inX * outX + inY * outY);
  }

  /** Returns the level coordinate that is not x. Its sign does not matter here. */
  private static double across(Frame frame, Vec3 point) {
    return frame.up() == Frame.Up.Z ? point.y() : point.z();
  }
}
