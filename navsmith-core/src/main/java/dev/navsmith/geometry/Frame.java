package dev.navsmith.geometry;

/**
 * How a game's coordinates lie in the world.
 *
 * @param up the axis that points up
 * @param leftHanded whether the axes are left-handed
 * @param metresPerUnit the real size of one unit
 */
public record Frame(Up up, boolean leftHanded, double metresPerUnit) {
  /** Y up, right-handed, metres: OBJ, glTF and many games. */
  public static final Frame Y_UP = new Frame(Up.Y, false, 1);

  /** Z up, right-handed, metres. Game space and plan space are the same in it. */
  public static final Frame Z_UP = new Frame(Up.Z, false, 1);

  /** An axis that can point up. */
  public enum Up {
    /** The second axis. */
    Y,
    /** The third axis. */
    Z
  }

  /** Returns the same axes with another unit. */
  public Frame withUnit(double metres) {
    return new Frame(up, leftHanded, metres);
  }

  /** Turns a point or direction from game space into plan space. */
  public Vec3 toPlan(Vec3 p) {
    return up == Up.Z ? new Vec3(p.x(), north(p.y()), p.z()) : new Vec3(p.x(), north(p.z()), p.y());
  }

  /** Turns a box from game space into plan space. */
  public Box toPlan(Box box) {
    return box.isEmpty() ? box : Box.between(toPlan(box.min()), toPlan(box.max()));
  }

  /** Turns a point or direction from plan space into game space. */
  public Vec3 fromPlan(double x, double y, double height) {
    return up == Up.Z ? new Vec3(x, north(y), height) : new Vec3(x, height, north(y));
  }

  /** Turns a point or direction from plan space into game space. */
  public Vec3 fromPlan(Vec3 p) {
    return fromPlan(p.x(), p.y(), p.z());
  }

  /** Turns a box from plan space into game space. */
  public Box fromPlan(Box box) {
    return box.isEmpty() ? box : Box.between(fromPlan(box.min()), fromPlan(box.max()));
  }

  /** Subtracting from zero, unlike negating, never makes a negative zero. */
  private double north(double value) {
    return (up == Up.Z) == leftHanded ? 0 - value : value;
  }
}
