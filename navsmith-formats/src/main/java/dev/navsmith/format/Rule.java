package dev.navsmith.format;

import dev.navsmith.util.Internal;

/**
 * A rule that a file can break.
 *
 * @param code lower case with hyphens. Scripts depend on it.
 * @param advice a sentence or two: what breaking it does to the game, and how to mend it
 */
@Internal
public record Rule(String code, Finding.Severity severity, String advice, boolean repairable) {
  public static Rule error(String code, String advice) {
    return new Rule(code, Finding.Severity.ERROR, advice, false);
  }

  public static Rule warning(String code, String advice) {
    return new Rule(code, Finding.Severity.WARNING, advice, false);
  }

  /** Returns this rule as one whose findings {@code repair} mends. */
  public Rule mendable() {
    return new Rule(code, severity, advice, true);
  }
}
