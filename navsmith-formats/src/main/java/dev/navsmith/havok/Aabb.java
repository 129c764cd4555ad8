package dev.navsmith.havok;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;

/** A box as Havok stores it. */
record Aabb(Vec4 min, Vec4 max) {
  static final Aabb ZERO = new Aabb(Vec4.of(Vec3.ZERO, 0), Vec4.of(Vec3.ZERO, 0));

  /** Returns a box that is grown on every side, and in {@code w} too, as the game's are. */
  static Aabb around(Box box, float margin) {
    Vec3 more = new Vec3(margin, margin, margin);
    return box.isEmpty()
        ? ZERO
        : new Aabb(
            Vec4.of(box.min().minus(more), 0 - margin), Vec4.of(box.max().plus(more), margin));
  }

  static Aabb read(ByteReader in) {
    return new Aabb(Vec4.read(in), Vec4.read(in));
  }

  void write(ByteWriter out) {
    min.write(out);
    max.write(out);
  }

  /** Says whether a box lies in this one, give or take the rounding of other tools. */
  boolean holds(Box box) {
    Vec3 slack = new Vec3(0.01, 0.01, 0.01);
    Box own = new Box(min.toVec3().minus(slack), max.toVec3().plus(slack));
    return box.isEmpty() || (own.contains(box.min()) && own.contains(box.max()));
  }
}
