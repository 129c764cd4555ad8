package dev.navsmith.fox;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import org.jspecify.annotations.Nullable;

/** Three u16: a quantised position, or the divisors that scale one. In JSON it is [x, y, z]. */
record Point(int x, int y, int z) {
  static final int BYTES = 6;
  static final int MOST = 0xFFFF;
  static final Point ZERO = new Point(0, 0, 0);

  static Point read(ByteReader in) {
    return new Point(in.u16(), in.u16(), in.u16());
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Point of(int[] xyz) {
    if (xyz.length != 3) {
      throw new IllegalArgumentException("expected 3 numbers, but found " + xyz.length);
    }
    return new Point(xyz[0], xyz[1], xyz[2]);
  }

  @JsonValue
  int[] toArray() {
    return new int[] {x, y, z};
  }

  void write(ByteWriter out) {
    out.u16(x).u16(y).u16(z);
  }

  Point min(Point other) {
    return new Point(Math.min(x, other.x), Math.min(y, other.y), Math.min(z, other.z));
  }

  Point max(Point other) {
    return new Point(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
  }

  Point halfwayTo(Point other) {
    return new Point((x + other.x) / 2, (y + other.y) / 2, (z + other.z) / 2);
  }

  int planUnitsFrom(Point other) {
    return Math.max(Math.abs(x - other.x), Math.abs(z - other.z));
  }

  /** Returns twice the area of a triangle in plan, which is positive if it faces up. */
  static long turn(Point a, Point b, Point c) {
    return (long) (b.z - a.z) * (c.x - a.x) - (long) (b.x - a.x) * (c.z - a.z);
  }

  /** Says whether a triangle faces down by more than rounding its corners can explain. */
  static boolean facesDown(Point a, Point b, Point c) {
    int longest = Math.max(a.planUnitsFrom(b), Math.max(b.planUnitsFrom(c), c.planUnitsFrom(a)));
    return turn(a, b, c) < -4L * longest;
  }

  // Written out, since a record's own methods are slow until the JVM has warmed up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point && x == point.x && y == point.y && z == point.z;
  }

  @Override
  public int hashCode() {
    return (x * 92821 + y) * 92821 + z;
  }
}
