package dev.navsmith.geometry;

/** A box along the axes, borders included. */
public record Box(Vec3 min, Vec3 max) {
  /** The box that holds no point. */
  public static final Box EMPTY =
      new Box(
          new Vec3(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
          new Vec3(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY));

  /** Returns the box with two opposite corners, given in any order. */
  public static Box between(Vec3 a, Vec3 b) {
    return new Box(a, a).including(b);
  }

  /** Returns the smallest box that holds this box and a point. */
  public Box including(Vec3 p) {
    return new Box(
        new Vec3(Math.min(min.x(), p.x()), Math.min(min.y(), p.y()), Math.min(min.z(), p.z())),
        new Vec3(Math.max(max.x(), p.x()), Math.max(max.y(), p.y()), Math.max(max.z(), p.z())));
  }

  /** Says whether the box holds no point. */
  public boolean isEmpty() {
    return min.x() > max.x();
  }

  /** Says whether a point lies in the box or on its border. */
  public boolean contains(Vec3 p) {
    return min.x() <= p.x()
        && p.x() <= max.x()
        && min.y() <= p.y()
        && p.y() <= max.y()
        && min.z() <= p.z()
        && p.z() <= max.z();
  }

  /** Returns the extent along each axis. */
  public Vec3 size() {
    return max.minus(min);
  }

  /** Returns the middle. */
  public Vec3 centre() {
    return min.towards(max, 0.5);
  }
}
