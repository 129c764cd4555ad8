package dev.navsmith.fox;

import dev.navsmith.geometry.Vec3;

/** The four borders of a tile, in the order in which an island graph has them. */
enum Rim {
  LOW_Z(0, 0, -1),
  HIGH_X(1, 1, 0),
  HIGH_Z(2, 0, 1),
  LOW_X(3, -1, 0);

  /** Its place among the borders of an island graph, and the group of its strip. */
  final int number;

  /** The way to the neighbour, in columns. */
  final int dx;

  /** The way to the neighbour, in rows. */
  final int dz;

  Rim(int number, int dx, int dz) {
    this.number = number;
    this.dx = dx;
    this.dz = dz;
  }

  /** Returns the border on which one tile has another. Tiles are numbered in rows along x. */
  static Rim between(int tile, int neighbour) {
    if (Math.abs(neighbour - tile) == 1) {
      return neighbour > tile ? HIGH_X : LOW_X;
    }
    return neighbour > tile ? HIGH_Z : LOW_Z;
  }

  static Rim numbered(int number) {
    return switch (number) {
      case 0 -> LOW_Z;
      case 1 -> HIGH_X;
      case 2 -> HIGH_Z;
      default -> LOW_X;
    };
  }

  Rim opposite() {
    return numbered((number + 2) % IslandGraph.BORDERS);
  }

  /** Returns how far a position lies along this border. */
  double along(Vec3 position) {
    return dx == 0 ? position.x() : position.z();
  }

  /** Returns the coordinate that is constant on this border. */
  double across(Vec3 position) {
    return dx == 0 ? position.z() : position.x();
  }
}
