package dev.navsmith.shape;

import dev.navsmith.mesh.NavMesh;

/**
 * A stretch where two polygons will share their border. Across a bridge, the near polygon leaves
 * its own edge to meet the far one. A mesh has millions, so a door keeps only the numbers of its
 * {@link Contact}, which take a quarter of the memory.
 */
final class Door {
  final int number;
  final boolean bridge;
  private final NavMesh mesh;
  private int near;
  private int nearEdge;
  private int far;
  private int farEdge;
  private double start;
  private double end;
  private double farStart;
  private double farEnd;

  Door(NavMesh mesh, int number, Contact contact, boolean bridge) {
    this.mesh = mesh;
    this.number = number;
    this.bridge = bridge;
    moveTo(contact);
  }

  void moveTo(Contact contact) {
    near = contact.near().polygon();
    nearEdge = contact.near().index();
    far = contact.far().polygon();
    farEdge = contact.far().index();
    start = contact.start();
    end = contact.end();
    farStart = contact.farStart();
    farEnd = contact.farEnd();
  }

  Contact contact() {
    return new Contact(
        Edge.of(mesh, near, nearEdge), start, end, Edge.of(mesh, far, farEdge), farStart, farEnd);
  }

  /** Returns the stretch as seen from one of its two polygons. */
  Contact from(int polygon) {
    return isNear(polygon) ? contact() : contact().mirrored();
  }

  boolean isNear(int polygon) {
    return near == polygon;
  }

  /** Returns the edge of one of its two polygons that the door is on. */
  int edgeOf(int polygon) {
    return isNear(polygon) ? nearEdge : farEdge;
  }

  /** Returns the other of its two polygons. */
  int beyond(int polygon) {
    return isNear(polygon) ? far : near;
  }

  boolean leaves(int polygon) {
    return bridge && isNear(polygon);
  }
}
