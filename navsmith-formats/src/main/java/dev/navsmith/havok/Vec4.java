package dev.navsmith.havok;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;

/**
 * A point as Havok stores it. {@code w} is left over from arithmetic: it is kept, but never used.
 */
record Vec4(float x, float y, float z, float w) {
  static final int SIZE = 16;

  static Vec4 of(Vec3 point, float w) {
    return new Vec4((float) point.x(), (float) point.y(), (float) point.z(), w);
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Vec4 fromArray(float[] values) {
    if (values.length != 4) {
      throw new NavsmithException("expected 4 numbers, but found " + values.length);
    }
    return new Vec4(values[0], values[1], values[2], values[3]);
  }

  static Vec4 read(ByteReader in) {
    return new Vec4(in.f32(), in.f32(), in.f32(), in.f32());
  }

  void write(ByteWriter out) {
    out.f32(x).f32(y).f32(z).f32(w);
  }

  @JsonValue
  float[] toArray() {
    return new float[] {x, y, z, w};
  }

  Vec3 toVec3() {
    return new Vec3(x, y, z);
  }

  Vec4 plus(Vec3 move) {
    return of(toVec3().plus(move), w);
  }
}
