package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Square tables that are kept as rows, from the south. */
final class Rows {
  private Rows() {}

  /** Refuses a table, such as a hand edit can leave, whose rows have other lengths than these. */
  static void require(IntStream lengths, int size, String what) {
    int[] found = lengths.toArray();
    String expected = "expected " + size + " rows of " + size + " " + what + ", but ";
    if (found.length != size) {
      throw new NavsmithException(expected + "found " + Numbers.count(found.length, "row") + ".");
    }
    for (int row = 0; row < size; row++) {
      if (found[row] != size) {
        throw new NavsmithException(expected + "row " + row + " has " + found[row] + ".");
      }
    }
  }

  static float[][] readFloats(ByteReader in, int size) {
    float[][] rows = new float[size][size];
    for (float[] row : rows) {
      in.view((long) size * Float.BYTES).asFloatBuffer().get(row);
    }
    return rows;
  }

  static void writeFloats(ByteWriter out, float[][] rows, int size, String what) {
    require(Arrays.stream(rows).mapToInt(row -> row.length), size, what);
    for (float[] row : rows) {
      out.view(size * Float.BYTES).asFloatBuffer().put(row);
    }
  }

  static float[][] copy(float[][] rows) {
    return Arrays.stream(rows).map(float[]::clone).toArray(float[][]::new);
  }
}
