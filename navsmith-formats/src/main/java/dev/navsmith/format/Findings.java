package dev.navsmith.format;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects findings. Threads may report on different files at once. A rule that one file breaks
 * many times is listed a few times and then counted, so that it does not bury the others.
 */
@Internal
public final class Findings {
  private static final int MOST_OF_A_KIND = 20;

  private final Map<String, InFile> files = new ConcurrentSkipListMap<>();

  /** Returns where to report on one file. */
  public InFile in(MeshFile<?> file) {
    return files.computeIfAbsent(file.label(), InFile::new);
  }

  /** Returns the findings, by file and then by rule, errors first. */
  public List<Finding> toList() {
    return files.values().stream().flatMap(InFile::findings).toList();
  }

  /** Returns what a repair will report: the remedy of each mendable rule that each file breaks. */
  public List<Mend> mends() {
    return files.values().stream().flatMap(InFile::mends).toList();
  }

  /** The findings of one file. */
  public static final class InFile {
    private final String file;
    private final Map<Rule, List<Finding>> listed = new LinkedHashMap<>();
    private final Map<Rule, Integer> unlisted = new HashMap<>();

    private InFile(String file) {
      this.file = file;
    }

    /** Reports a broken rule. {@code problem} is a sentence; the rule's advice follows it. */
    public void report(Rule rule, String where, String problem) {
      report(rule, where, null, problem);
    }

    /** Reports a broken rule that has a place in the world, in the game's coordinates. */
    public synchronized void report(
        Rule rule, String where, @Nullable Vec3 position, String problem) {
      List<Finding> same = listed.computeIfAbsent(rule, first -> new ArrayList<>());
      if (same.size() < MOST_OF_A_KIND) {
        same.add(finding(rule, where, position, (problem + " " + rule.advice()).strip()));
      } else {
        unlisted.merge(rule, 1, Integer::sum);
      }
    }

    /**
     * Says whether an error was reported, after which later checks may have nothing sound to go on.
     */
    public synchronized boolean hasError() {
      return listed.keySet().stream().anyMatch(rule -> rule.severity() == Finding.Severity.ERROR);
    }

    private synchronized Stream<Mend> mends() {
      return List.copyOf(listed.keySet()).stream()
          .filter(Rule::repairable)
          .sorted(Comparator.comparing(Rule::severity))
          .map(rule -> new Mend(file, rule.code(), rule.remedy()));
    }

    private synchronized Stream<Finding> findings() {
      List<Finding> all = new ArrayList<>();
      listed.forEach(
          (rule, same) -> {
            all.addAll(same);
            if (unlisted.containsKey(rule)) {
              all.add(finding(rule, "", null, "And " + unlisted.get(rule) + " more of this kind."));
            }
          });
      return all.stream().sorted(Comparator.comparing(Finding::severity));
    }

    private Finding finding(Rule rule, String where, @Nullable Vec3 position, String message) {
      return new Finding(
          file,
          rule.severity(),
          rule.code(),
          message,
          where,
          Optional.ofNullable(position).filter(Vec3::isFinite),
          rule.repairable());
    }
  }
}
