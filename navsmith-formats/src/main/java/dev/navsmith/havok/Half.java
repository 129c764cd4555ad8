package dev.navsmith.havok;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;

/** Havok's 16-bit number: the upper half of a float, and not the half of IEEE 754. */
final class Half {
  private static final int LOWER_HALF = 0xFFFF;

  private Half() {}

  static float read(ByteReader in) {
    return Float.intBitsToFloat(in.u16() << 16);
  }

  static void write(ByteWriter out, float value) {
    int bits = Float.floatToRawIntBits(value);
    if ((bits & LOWER_HALF) != 0) {
      throw new NavsmithException(
          "the cost "
              + value
              + " does not fit 16 bits. The nearest that does is "
              + nearest(value)
              + ".");
    }
    out.u16(bits >>> 16);
  }

  static float nearest(double value) {
    return Float.intBitsToFloat((Float.floatToRawIntBits((float) value) + 0x8000) & ~LOWER_HALF);
  }
}
