package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An area's encounters as they are read, in columns. They are most of a Counter-Strike file, and an
 * object for each would take five times their size.
 */
final class Encounters extends AbstractList<Encounter> implements RandomAccess {
  private static final int BYTES_BEFORE_COUNT = 10;
  private static final int SPOT_BYTES = 5;

  // The numbers that rows has for each encounter.
  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int SIDES = 2;
  private static final int END_OF_SPOTS = 3;
  private static final int ROW = 4;

  private final int[] rows;
  private final int[] spots;
  private final byte[] along;

  private Encounters(ByteReader in, int count, int spotCount) {
    rows = new int[ROW * count];
    spots = new int[spotCount];
    along = new byte[spotCount];
    int spot = 0;
    for (int row = 0; row < rows.length; row += ROW) {
      rows[row + FROM] = in.i32();
      int fromSide = in.u8();
      rows[row + TO] = in.i32();
      rows[row + SIDES] = fromSide << 8 | in.u8();
      for (int end = spot + in.u8(); spot < end; spot++) {
        spots[spot] = in.i32();
        along[spot] = (byte) in.u8();
      }
      rows[row + END_OF_SPOTS] = spot;
    }
  }

  static List<Encounter> read(ByteReader in) {
    int count = in.count(in.u32(), BYTES_BEFORE_COUNT + 1, "encounters");
    if (count == 0) {
      return List.of();
    }
    int start = in.position();
    int spotCount = 0;
    for (int i = 0; i < count; i++) {
      int own = in.skip(BYTES_BEFORE_COUNT).u8();
      in.skip((long) SPOT_BYTES * own);
      spotCount += own;
    }
    return new Encounters(in.seek(start), count, spotCount);
  }

  @Override
  public Encounter get(int index) {
    int row = ROW * Objects.checkIndex(index, size());
    int first = index == 0 ? 0 : rows[row - ROW + END_OF_SPOTS];
    int[] ownSpots = Arrays.copyOfRange(spots, first, rows[row + END_OF_SPOTS]);
    int[] ownAlong = new int[ownSpots.length];
    for (int i = 0; i < ownAlong.length; i++) {
      ownAlong[i] = Byte.toUnsignedInt(along[first + i]);
    }
    int sides = rows[row + SIDES];
    return new Encounter(
        rows[row + FROM], sides >> 8, rows[row + TO], sides & 0xFF, ownSpots, ownAlong);
  }

  @Override
  public int size() {
    return rows.length / ROW;
  }
}
