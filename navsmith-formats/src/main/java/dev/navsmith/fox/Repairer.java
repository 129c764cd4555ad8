package dev.navsmith.fox;

import dev.navsmith.format.Finding;
import dev.navsmith.format.Findings;
import dev.navsmith.format.Mend;
import dev.navsmith.format.MeshFile;
import dev.navsmith.job.Job;
import java.util.List;
import java.util.function.Consumer;

/**
 * Mends tiles by deriving all their tables anew from their faces. What was sound stays as it was.
 */
final class Repairer {
  private Repairer() {}

  static List<MeshFile<Nav2>> repair(List<MeshFile<Nav2>> files, Job job, Consumer<Mend> mends) {
    Atlas atlas = new Atlas(files);
    List<Tile> mended = job.map("Repairing", atlas.tiles, tile -> repair(atlas, tile, job, mends));
    return SeamKeeper.afterRepair(atlas, Atlas.inOrder(files, mended), job);
  }

  private static Tile repair(Atlas atlas, Tile tile, Job job, Consumer<Mend> mends) {
    Findings findings = new Findings();
    Faults faults = Checker.check(atlas, tile, findings);
    List<Mend> wanted =
        findings.toList().stream()
            .filter(Finding::repairable)
            .map(finding -> new Mend(finding.file(), finding.code(), describe(finding.code())))
            .distinct()
            .toList();
    if (wanted.isEmpty() || faults.has(Rules.BAD_LATTICE)) {
      return tile;
    }
    if (tile.isIncomplete()) {
      job.note(
          tile.main().label()
              + " was not repaired, since that needs its other part, "
              + tile.otherPartName()
              + ", too.");
      return tile;
    }
    Tile mended = new Redraw(tile, true, job).finish();
    wanted.forEach(mends);
    return mended;
  }

  private static String describe(String code) {
    return switch (code) {
      case "weight-divisor" -> "Set the weight divisor to what the divisors give.";
      case "bad-neighbour" ->
          "Found the neighbours of faces by position. A side that meets no other is now a wall,"
              + " and a face that had shrunk to a line is gone.";
      case "face-down" -> "Turned faces up.";
      case "segment-shape" -> "Took out empty segments, and cut those that were not connected.";
      case "stale-seam" -> "Made walls of the sides that the next tile has no way in for.";
      case "missing-islands" -> "Added the island graphs.";
      case "island-attributes" -> "Gave the islands the attributes of their segments.";
      case "segment-box" -> "Derived the segment boxes anew.";
      case "weight" -> "Derived the weights anew.";
      default -> "Derived the " + code.replace('-', ' ') + " anew.";
    };
  }
}
