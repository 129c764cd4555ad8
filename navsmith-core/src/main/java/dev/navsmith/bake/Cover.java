package dev.navsmith.bake;

/** What decides a cell's tags, in one number: its kind of ground, and whether the room is low. */
final class Cover {
  private Cover() {}

  static short of(int kind, boolean low) {
    return (short) (kind << 1 | (low ? 1 : 0));
  }

  static int kind(int cover) {
    return cover >> 1;
  }

  static boolean isLow(int cover) {
    return (cover & 1) != 0;
  }
}
