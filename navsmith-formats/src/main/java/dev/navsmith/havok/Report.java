package dev.navsmith.havok;

import dev.navsmith.format.Findings;
import dev.navsmith.format.Rule;
import dev.navsmith.geometry.Vec3;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a check tells what it finds. {@code check} lists it, and {@code repair} acts on it. */
@FunctionalInterface
interface Report {
  /**
   * Takes a broken rule.
   *
   * @param where the place within one mesh
   * @param position in that mesh's own coordinates
   */
  void add(Rule rule, String where, @Nullable Vec3 position, String problem);

  static Report into(Findings findings, Part part) {
    return (rule, where, position, problem) ->
        findings
            .in(part.file())
            .report(
                rule,
                part.where(where),
                position == null ? null : position.plus(part.origin()),
                problem);
  }

  /** Runs a check, and returns the rules that it finds broken, in order. */
  static Set<Rule> broken(Consumer<Report> check) {
    Set<Rule> rules = new LinkedHashSet<>();
    check.accept((rule, where, position, problem) -> rules.add(rule));
    return rules;
  }
}
