package dev.navsmith.query;

/** Ranges of fractions along a segment, each as an array of its two ends. */
final class Ranges {
  private Ranges() {}

  /**
   * Narrows a range of fractions to where a linear function is not negative, and says whether
   * anything is left. The function is given by its values at 0 and at 1.
   */
  static boolean keepPositive(double atStart, double atEnd, double[] range) {
    if (atStart < 0 && atEnd < 0) {
      return false;
    }
    if (atStart < 0) {
      range[0] = Math.max(range[0], atStart / (atStart - atEnd));
    } else if (atEnd < 0) {
      range[1] = Math.min(range[1], atStart / (atStart - atEnd));
    }
    return range[0] <= range[1];
  }
}
