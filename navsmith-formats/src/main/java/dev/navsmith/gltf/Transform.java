package dev.navsmith.gltf;

import de.javagl.jgltf.impl.v2.Node;
import dev.navsmith.geometry.Vec3;
import java.util.Objects;

/** Where a node's axes and origin lie. In doubles, so that a far level keeps its precision. */
record Transform(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
  static final Transform NONE =
      new Transform(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1), Vec3.ZERO);

  static Transform of(Node node) {
    float[] matrix = node.getMatrix();
    if (matrix != null) {
      return new Transform(
          vector(matrix, 0), vector(matrix, 4), vector(matrix, 8), vector(matrix, 12));
    }
    float[] turn = Objects.requireNonNullElse(node.getRotation(), node.defaultRotation());
    Vec3 scale = vector(Objects.requireNonNullElse(node.getScale(), node.defaultScale()), 0);
    return new Transform(
        turned(NONE.x, turn).times(scale.x()),
        turned(NONE.y, turn).times(scale.y()),
        turned(NONE.z, turn).times(scale.z()),
        vector(Objects.requireNonNullElse(node.getTranslation(), node.defaultTranslation()), 0));
  }

  /** Returns the transform of a child of this one. */
  Transform around(Transform child) {
    return new Transform(
        direction(child.x), direction(child.y), direction(child.z), point(child.origin));
  }

  Vec3 point(Vec3 local) {
    return direction(local).plus(origin);
  }

  boolean mirrors() {
    return x.cross(y).dot(z) < 0;
  }

  private Vec3 direction(Vec3 local) {
    return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
  }

  /** Turns a vector by a quaternion, whose length a float never gets quite to 1. */
  private static Vec3 turned(Vec3 v, float[] quaternion) {
    Vec3 axis = vector(quaternion, 0);
    double w = quaternion[3];
    double squared = axis.dot(axis) + w * w;
    return squared == 0 ? v : v.plus(axis.cross(axis.cross(v).plus(v.times(w))).times(2 / squared));
  }

  private static Vec3 vector(float[] values, int at) {
    return new Vec3(values[at], values[at + 1], values[at + 2]);
  }
}
