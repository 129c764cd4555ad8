package dev.navsmith.silkroad;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A number for each tile. Immutable. A world has 140 million of them, so each takes only as many
 * bytes as the largest in its grid needs. In JSON it is a list of rows, from the south.
 */
final class Grid {
  static final Grid ZEROS = of(tile -> 0);

  private final int width;
  private final byte[] bytes;

  private Grid(int[] values) {
    int bits = 0;
    for (int value : values) {
      bits |= value;
    }
    width = Integer.BYTES - Integer.numberOfLeadingZeros(bits) / Byte.SIZE;
    bytes = new byte[width * values.length];
    for (int part = 0; part < width; part++) {
      for (int tile = 0; tile < values.length; tile++) {
        bytes[tile * width + part] = (byte) (values[tile] >> (part * Byte.SIZE));
      }
    }
  }

  static Grid of(IntUnaryOperator valueOfTile) {
    int[] values = new int[Tiles.COUNT];
    Arrays.setAll(values, valueOfTile);
    return new Grid(values);
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Grid ofRows(int[][] rows) {
    Rows.require(Arrays.stream(rows).mapToInt(row -> row.length), Tiles.PER_SIDE, "tiles");
    return of(tile -> rows[Tiles.z(tile)][Tiles.x(tile)]);
  }

  @JsonValue
  int[][] rows() {
    int[][] rows = new int[Tiles.PER_SIDE][Tiles.PER_SIDE];
    for (int tile = 0; tile < Tiles.COUNT; tile++) {
      rows[Tiles.z(tile)][Tiles.x(tile)] = get(tile);
    }
    return rows;
  }

  int get(int tile) {
    int value = 0;
    for (int part = 0; part < width; part++) {
      value |= (bytes[tile * width + part] & 0xFF) << (part * Byte.SIZE);
    }
    return value;
  }
}
