package dev.navsmith.havok;

import java.util.List;

/**
 * The values of a packfile's header that are neither fixed nor offsets.
 *
 * @param predicates the switches that were on when the file was made, without the padding zeros
 */
record Header(int userTag, int flags, int maxPredicate, List<Integer> predicates) {
  /** What all the game's navmeshes have. */
  static final Header USUAL = new Header(0, 0, 21, List.of(20));
}
