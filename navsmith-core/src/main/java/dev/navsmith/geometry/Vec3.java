package dev.navsmith.geometry;

import dev.navsmith.util.Numbers;

/** A point or a direction. */
public record Vec3(double x, double y, double z) {
  /** The origin. */
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** Returns the sum. */
  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  /** Returns the difference. */
  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  /** Returns this vector scaled. */
  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  /** Returns the point that lies the given fraction of the way to another. */
  public Vec3 towards(Vec3 other, double fraction) {
    return plus(other.minus(this).times(fraction));
  }

  /** Returns the dot product. */
  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the cross product. */
  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns the straight distance to another point. */
  public double distanceTo(Vec3 other) {
    return minus(other).length();
  }

  /** Says whether no coordinate is infinite or NaN. */
  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }

  /** Returns {@code X,Y,Z} to three decimals, as the command line takes it. */
  @Override
  public String toString() {
    return Numbers.text(x) + "," + Numbers.text(y) + "," + Numbers.text(z);
  }
}
