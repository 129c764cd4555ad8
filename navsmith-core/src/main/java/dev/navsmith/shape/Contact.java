package dev.navsmith.shape;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where two edges lie side by side in plan: from {@code start} to {@code end} on the near edge, and
 * backwards from {@code farStart} to {@code farEnd} on the far one.
 */
record Contact(Edge near, double start, double end, Edge far, double farStart, double farEnd) {
  /** Returns the stretch of an edge that another faces, however far away it is. */
  static @Nullable Contact facing(Edge near, Edge far) {
    double start = near.placeOf(far.end());
    double end = near.placeOf(far.start());
    return start < end
        ? new Contact(near, start, end, far, far.placeOf(near.at(start)), far.placeOf(near.at(end)))
        : null;
  }

  /** Returns the contacts of two polygons that are longer than a tolerance and no wider. */
  static List<Contact> all(NavMesh mesh, int from, int to, double tolerance) {
    List<Contact> contacts = new ArrayList<>();
    List<Edge> beyond = Edge.all(mesh, to);
    for (Edge near : Edge.all(mesh, from)) {
      for (Edge far : beyond) {
        Contact contact = facing(near, far);
        if (contact != null && contact.touches(tolerance)) {
          contacts.add(contact);
        }
      }
    }
    return contacts;
  }

  /** Returns the part that lies between two places of the near edge. */
  @Nullable Contact within(double from, double to) {
    double first = Math.max(start, from);
    double last = Math.min(end, to);
    return first < last ? new Contact(near, first, last, far, across(first), across(last)) : null;
  }

  /** Returns the part between two fractions of the contact's own length. */
  Contact part(double from, double to) {
    double first = start + from * (end - start);
    double last = to == 1 ? end : start + to * (end - start);
    return new Contact(near, first, last, far, across(first), across(last));
  }

  /** Returns the corners of the strip between the two edges, counter-clockwise if it is a gap. */
  List<Vec3> outline() {
    return List.of(near.at(start), far.at(farStart), far.at(farEnd), near.at(end));
  }

  boolean touches(double tolerance) {
    return length() > tolerance && gap() <= tolerance;
  }

  double length() {
    return Math.min((end - start) * near.length(), (farStart - farEnd) * far.length());
  }

  /** Returns the greatest distance in plan between the two sides. */
  double gap() {
    return Math.max(
        Plane.distance(near.at(start), far.at(farStart)),
        Plane.distance(near.at(end), far.at(farEnd)));
  }

  /** Returns the greatest difference in height between the two edges. */
  double step() {
    return Math.max(
        Math.abs(near.at(start).z() - far.at(farStart).z()),
        Math.abs(near.at(end).z() - far.at(farEnd).z()));
  }

  /** Returns the same contact as seen from the far edge. */
  Contact mirrored() {
    return new Contact(
        /* near= */ far,
        /* start= */ farEnd,
        /* end= */ farStart,
        /* far= */ near,
        /* farStart= */ end,
        /* farEnd= */ start);
  }

  private double across(double place) {
    return place == end ? farEnd : farStart + (place - start) / (end - start) * (farEnd - farStart);
  }
}
