package dev.navsmith.format;

import dev.navsmith.util.Internal;

/**
 * A rule that a file can break.
 *
 * @param code lower case with hyphens. Scripts depend on it.
 * @param advice a sentence or two: what breaking it does to the game, and how to mend it
 * @param remedy a sentence on what {@code repair} does about it; empty if it does nothing, or words
 *     each mend itself
 */
@Internal
public record Rule(
    String code, Finding.Severity severity, String advice, boolean repairable, String remedy) {
  public static Rule error(String code, String advice) {
    return new Rule(code, Finding.Severity.ERROR, advice, false, "");
  }

  public static Rule warning(String code, String advice) {
    return new Rule(code, Finding.Severity.WARNING, advice, false, "");
  }

  /** Returns this rule as one whose findings {@code repair} mends. */
  public Rule mendable() {
    return mendedBy("");
  }

  /** Returns this rule likewise, with the sentence that reports the mend. */
  public Rule mendedBy(String sentence) {
    return new Rule(code, severity, advice, true, sentence);
  }
}
