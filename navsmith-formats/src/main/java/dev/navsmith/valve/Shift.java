package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;

/** Moves stored coordinates. One that is moved by 0 keeps its bits. */
final class Shift {
  private Shift() {}

  static float of(float value, double by) {
    return by == 0 ? value : (float) (value + by);
  }

  static Vec3f of(Vec3f point, Vec3 by) {
    return new Vec3f(of(point.x(), by.x()), of(point.y(), by.y()), of(point.z(), by.z()));
  }
}
