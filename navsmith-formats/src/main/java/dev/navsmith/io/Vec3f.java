package dev.navsmith.io;

import dev.navsmith.geometry.Vec3;

/** Three floats as a file stores them. In JSON it is {@code [x, y, z]}. */
public record Vec3f(float x, float y, float z) {
  /** Rounds a point to floats. */
  public static Vec3f of(Vec3 point) {
    return new Vec3f((float) point.x(), (float) point.y(), (float) point.z());
  }

  public Vec3 toVec3() {
    return new Vec3(x, y, z);
  }
}
