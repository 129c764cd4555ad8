package dev.navsmith;

import dev.navsmith.diff.Change;
import dev.navsmith.diff.MeshDiff;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patches;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a comparison into a few lines: totals first, then each kind of change with examples. */
final class DiffSummary {
  private static final int EXAMPLES = 3;
  private static final int LONGEST_EXAMPLES = 65;

  private DiffSummary() {}

  static List<String> of(Comparison comparison) {
    MeshDiff diff = comparison.mesh();
    List<String> lines = new ArrayList<>();
    if (diff.changes().isEmpty()) {
      List<String> other = comparison.otherData();
      lines.add(
          other.isEmpty() ? "No difference." : "The meshes are equal, but other data differs.");
      other.stream().limit(EXAMPLES).forEach(sentence -> lines.add("  " + sentence));
      if (other.size() > EXAMPLES) {
        lines.add("  And " + Numbers.count(other.size() - EXAMPLES, "more file") + ".");
      }
      return lines;
    }
    if (comparison.isSame()) {
      lines.add("The same ground, cut into other polygons.");
    }
    lines.add(total("polygons", diff, NavMesh::polygonCount));
    lines.add(total("area", diff, NavMesh::planArea));
    lines.add(total("islands", diff, mesh -> Islands.of(mesh).count()));
    boolean severalFiles = Patches.spanFiles(diff.before());
    for (Change.Kind kind : Change.Kind.values()) {
      List<Change> changes = diff.changes(kind);
      if (!changes.isEmpty()) {
        boolean connections = kind == Change.Kind.LINKED || kind == Change.Kind.UNLINKED;
        lines.add(
            row(
                kind.key(),
                Numbers.count(changes.size(), connections ? "connection" : "polygon")
                    + (connections ? "" : commonest(changes))));
        lines.add(row("", examples(changes, connections, severalFiles)));
      }
    }
    return lines;
  }

  private static String total(String name, MeshDiff diff, ToDoubleFunction<NavMesh> measure) {
    double before = measure.applyAsDouble(diff.before());
    double after = measure.applyAsDouble(diff.after());
    String change = Numbers.text(after - before, 1);
    return row(
        name,
        change.equals("0")
            ? Numbers.text(before, 1)
            : Numbers.text(before, 1)
                + " -> "
                + Numbers.text(after, 1)
                + " ("
                + (after > before ? "+" : "")
                + change
                + ")");
  }

  /** Returns the most frequent details, with their counts. */
  private static String commonest(List<Change> changes) {
    Map<String, Long> counts =
        changes.stream()
            .filter(change -> !change.detail().isEmpty())
            .collect(Collectors.groupingBy(Change::detail, TreeMap::new, Collectors.counting()));
    Stream<String> details =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(
                entry ->
                    entry.getKey()
                        + (entry.getValue() == changes.size()
                            ? ""
                            : " (" + entry.getValue() + ")"));
    return counts.isEmpty() ? "" : ": " + firstFew(details, counts.size(), LONGEST_EXAMPLES - 20);
  }

  private static String examples(List<Change> changes, boolean connections, boolean withFile) {
    return firstFew(
        changes.stream()
            .map(
                change ->
                    (withFile ? Disk.name(Path.of(change.polygon().file())) + " " : "")
                        + change.polygon().id()
                        + (connections
                            ? " " + change.detail()
                            : " at " + rough(change.position()))),
        changes.size(),
        LONGEST_EXAMPLES);
  }

  /** Joins as many items as fit, and one in any case. */
  private static String firstFew(Stream<String> items, int count, int room) {
    List<String> shown = new ArrayList<>(items.limit(EXAMPLES).toList());
    while (shown.size() > 1 && String.join("; ", shown).length() > room) {
      shown.remove(shown.size() - 1);
    }
    return String.join("; ", shown) + (shown.size() < count ? "; ..." : "");
  }

  private static String rough(Vec3 point) {
    return Numbers.text(point.x(), 1)
        + ","
        + Numbers.text(point.y(), 1)
        + ","
        + Numbers.text(point.z(), 1);
  }

  private static String row(String name, String text) {
    return String.format(Locale.ROOT, "%-10s%s", name, text);
  }
}
