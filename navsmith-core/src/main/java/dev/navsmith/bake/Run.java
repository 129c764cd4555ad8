package dev.navsmith.bake;

/** Joined cells of one {@link Cover} in row y, from one x up to but not including another. */
record Run(int y, int from, int to, short cover) {
  int length() {
    return to - from;
  }
}
