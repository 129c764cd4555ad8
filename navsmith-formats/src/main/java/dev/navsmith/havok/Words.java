package dev.navsmith.havok;

import dev.navsmith.io.ByteReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the game attaches to the faces, edges or nodes of a table.
 *
 * @param striding the number of words for each of them
 */
record Words(int striding, List<Integer> words) {
  static final Words NONE = new Words(0, List.of());

  private static final int WIDEST = 4;

  /** Returns one word, the same for each of so many items. */
  static Words filled(int count, int word) {
    return new Words(1, Collections.nCopies(count, word));
  }

  static List<Integer> read(ObjectReader in, String things) {
    return in.values(Integer.BYTES, things, ByteReader::i32);
  }

  void write(ObjectWriter out) {
    out.values("data", words, (word, bytes) -> bytes.i32(word));
  }

  /** Says whether these are the words of exactly so many items. */
  boolean fits(int count) {
    return hasUsualStriding() && words.size() == (long) striding * count;
  }

  /**
   * Says whether {@link #resized} needs no guess: items were added at the end, or all have the same
   * words, so that it does not matter which were removed.
   */
  boolean canResize(int count) {
    return hasUsualStriding()
        && (words.size() <= striding * count
            || (striding > 0
                && IntStream.range(0, words.size())
                    .allMatch(i -> words.get(i).equals(words.get(i % striding)))));
  }

  /** Cuts the words off at so many items, or fills them up with copies of a word. */
  Words resized(int count, int filler) {
    return new Words(
        striding,
        IntStream.range(0, striding * count)
            .mapToObj(i -> i < words.size() ? words.get(i) : Integer.valueOf(filler))
            .toList());
  }

  /** Returns the words of the given items, in that order. An item of -1 gets zeros. */
  Words select(int[] items) {
    List<Integer> chosen = new ArrayList<>();
    for (int item : items) {
      chosen.addAll(item < 0 ? Collections.nCopies(striding, 0) : of(item));
    }
    return new Words(striding, chosen);
  }

  /** Returns the words of an item, or none if the table does not reach it. */
  List<Integer> of(int item) {
    return hasUsualStriding() && (item + 1L) * striding <= words.size()
        ? words.subList(item * striding, (item + 1) * striding)
        : List.of();
  }

  private boolean hasUsualStriding() {
    return striding >= 0 && striding <= WIDEST;
  }
}
