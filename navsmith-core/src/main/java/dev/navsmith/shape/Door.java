package dev.navsmith.shape;

/**
 * A stretch where two polygons will share their border. Across a bridge, the near polygon leaves
 * its own edge to meet the far one.
 */
final class Door {
  final int number;
  final boolean bridge;
  Contact contact;

  Door(int number, Contact contact, boolean bridge) {
    this.number = number;
    this.contact = contact;
    this.bridge = bridge;
  }

  /** Returns the stretch as seen from one of its two polygons. */
  Contact from(int polygon) {
    return contact.near().polygon() == polygon ? contact : contact.mirrored();
  }

  boolean leaves(int polygon) {
    return bridge && contact.near().polygon() == polygon;
  }
}
