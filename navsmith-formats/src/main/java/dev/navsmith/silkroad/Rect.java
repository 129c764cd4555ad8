package dev.navsmith.silkroad;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.util.Numbers;

/** A rectangle or a line in a region, smaller end first. In JSON it is [x0, z0, x1, z1]. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record Rect(float x0, float z0, float x1, float z1) {
  static Rect read(ByteReader in) {
    return new Rect(in.f32(), in.f32(), in.f32(), in.f32());
  }

  void write(ByteWriter out) {
    out.f32(x0).f32(z0).f32(x1).f32(z1);
  }

  /** Says whether two rectangles share some area. */
  boolean overlaps(Rect other) {
    return x0 < other.x1 && other.x0 < x1 && z0 < other.z1 && other.z0 < z1;
  }

  @Override
  public String toString() {
    return Numbers.text(x0)
        + ","
        + Numbers.text(z0)
        + " to "
        + Numbers.text(x1)
        + ","
        + Numbers.text(z1);
  }
}
