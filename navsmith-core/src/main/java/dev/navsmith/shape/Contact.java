package dev.navsmith.shape;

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
    return near.opposes(far)
        ? between(near, near.placeOf(far.end()), near.placeOf(far.start()), far)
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
    return between(near, Math.max(start, from), Math.min(end, to), far);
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
        Edge.planDistance(near.at(start), far.at(farStart)),
        Edge.planDistance(near.at(end), far.at(farEnd)));
  }

  /** Returns the greatest difference in height between the two edges. */
  double step() {
    return Math.max(
        Math.abs(near.at(start).z() - far.at(farStart).z()),
        Math.abs(near.at(end).z() - far.at(farEnd).z()));
  }

  /** Returns the same contact as seen from the far edge. */
  Contact mirrored() {
    return new Contact(far, farEnd, farStart, near, end, start);
  }

  private static @Nullable Contact between(Edge near, double start, double end, Edge far) {
    return start < end
        ? new Contact(near, start, end, far, far.placeOf(near.at(start)), far.placeOf(near.at(end)))
        : null;
  }
}
