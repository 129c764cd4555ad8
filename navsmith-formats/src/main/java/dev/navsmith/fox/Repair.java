package dev.navsmith.fox;

import dev.navsmith.format.Findings;
import dev.navsmith.format.Mend;
import dev.navsmith.format.MeshFile;
import dev.navsmith.job.Job;
import java.util.List;
import java.util.function.Consumer;

/**
 * Mends tiles by deriving all their tables anew from their faces. What was sound stays as it was.
 */
final class Repair {
  private Repair() {}

  static List<MeshFile<Nav2>> repair(List<MeshFile<Nav2>> files, Job job, Consumer<Mend> mends) {
    Atlas atlas = new Atlas(files);
    List<Tile> mended = job.map("Repairing", atlas.tiles, tile -> repair(atlas, tile, job, mends));
    return SeamKeeper.afterRepair(atlas, Atlas.inOrder(files, mended), job);
  }

  private static Tile repair(Atlas atlas, Tile tile, Job job, Consumer<Mend> mends) {
    Findings findings = new Findings();
    Faults faults = Checker.check(atlas, tile, findings);
    List<Mend> wanted = findings.mends();
    if (wanted.isEmpty() || faults.has(Rules.BAD_LATTICE)) {
      return tile;
    }
    if (tile.isIncomplete()) {
      tile.noteIfIncomplete(job, "Without it, this part is not repaired.");
      return tile;
    }
    Tile mended = new Redraw(tile, true, job).finish();
    wanted.forEach(mends);
    return mended;
  }
}
