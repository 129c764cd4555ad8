package dev.navsmith.shape;

/**
 * A stretch where two polygons will share their border. Across a bridge, the near polygon leaves
 * its own edge to meet the far one.
 */
final class Door {
  /** How far in from each end of its stretch a bridge meets the far edge, at most. */
  private static final double BRIDGE_MARGIN = 0.1;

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

  /** Narrows a bridge's far end, which keeps it clear of the corners there and of their heights. */
  static Contact tapered(Contact c, double metre) {
    double margin =
        Math.min((c.farStart() - c.farEnd()) / 8, BRIDGE_MARGIN * metre / c.far().length());
    return new Contact(
        c.near(), c.start(), c.end(), c.far(), c.farStart() - margin, c.farEnd() + margin);
  }
}
