package dev.navsmith.viewer;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.json.JsonLine;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Data for the page: the length of a JSON header, the header, and then arrays of 32-bit numbers
 * that the page hands to the graphics card as they are. All is little-endian. The header names an
 * array by its first number's position after the header, and its length.
 */
final class Pack {
  private static final int BUFFER = 1 << 16;

  private final List<int[]> arrays = new ArrayList<>();
  private long words;
  private byte[] header = {};

  /** Returns a pack that has no arrays. */
  static Pack of(JsonLine header) {
    return new Pack().withHeader(header);
  }

  /** Adds an array, and returns its name for the header. */
  List<Long> add(int[] values) {
    arrays.add(values);
    words += values.length;
    return List.of(words - values.length, (long) values.length);
  }

  /** Adds points as floats. They are counted from an origin nearby, so that floats are enough. */
  List<Long> add(double[] points, Vec3 origin) {
    double[] shift = {origin.x(), origin.y(), origin.z()};
    int[] bits = new int[points.length];
    Arrays.setAll(bits, i -> Float.floatToIntBits((float) (points[i] - shift[i % 3])));
    return add(bits);
  }

  /** Sets the header, padded so that the arrays are aligned. */
  Pack withHeader(JsonLine json) {
    byte[] text = json.toString().getBytes(StandardCharsets.UTF_8);
    header = Arrays.copyOf(text, (text.length + 3) / 4 * 4);
    Arrays.fill(header, text.length, header.length, (byte) ' ');
    return this;
  }

  long size() {
    return Integer.BYTES * (1 + words) + header.length;
  }

  void writeTo(OutputStream out) throws IOException {
    write(new int[] {header.length}, out);
    out.write(header);
    for (int[] array : arrays) {
      write(array, out);
    }
  }

  private static void write(int[] array, OutputStream out) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * Math.min(BUFFER, array.length));
    for (int at = 0; at < array.length; at += BUFFER) {
      int count = Math.min(BUFFER, array.length - at);
      buffer.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(array, at, count);
      out.write(buffer.array(), 0, Integer.BYTES * count);
    }
  }
}
