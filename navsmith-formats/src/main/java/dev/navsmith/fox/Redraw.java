package dev.navsmith.fox;

import dev.navsmith.format.Findings;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Numbers;

/**
 * A tile that is being changed. All that is stored of a sound tile is trusted; one with errors is
 * mended first, since its tables cannot be carried over.
 */
final class Redraw {
  final Draft draft;
  private final Tile tile;
  private final Generator.Memory memory;

  Redraw(Atlas atlas, Tile tile, Job job) {
    this(tile, hasErrors(atlas, tile), job);
    if (memory == Generator.Memory.CHECKED) {
      job.note(
          tile.main().label() + " had errors, so its tables were derived anew, as repair does.");
    }
  }

  Redraw(Tile tile, boolean mend, Job job) {
    if (tile.isIncomplete()) {
      throw tile.otherPartNeeded();
    }
    tile.files.forEach(Lattice::requireUsable);
    this.tile = tile;
    draft = Draft.of(tile);
    memory = mend ? Generator.Memory.CHECKED : Generator.Memory.TRUSTED;
    int quads =
        draft.faces().size() - tile.groups.stream().mapToInt(group -> group.faces.length).sum();
    if (quads > 0) {
      job.note(
          tile.main().label()
              + ": cut "
              + Numbers.count(quads, "quad")
              + " into triangles, since the graph of a quad is not known.");
    }
    if (mend) {
      draft.mend();
      mendLattice();
    }
  }

  /** Derives the tables. */
  Tile finish() {
    if (!tile.isComplete() && !draft.lattice.equals(tile.nav().lattice())) {
      throw tile.otherPartNeeded();
    }
    try {
      draft.delete(face -> false);
      return tile.with(Generator.generate(draft, memory));
    } catch (NavsmithException e) {
      throw e.in(tile.main().label());
    }
  }

  private static boolean hasErrors(Atlas atlas, Tile tile) {
    Findings findings = new Findings();
    Checker.check(atlas, tile, findings);
    return tile.files.stream().anyMatch(file -> findings.in(file).hasError());
  }

  /**
   * Gives the weight divisor its value. Obj2Nav2 gives a flat mesh the y divisor 1, which would
   * make weights whole metres; such a mesh is the same under any divisor.
   */
  private void mendLattice() {
    Point divisors = draft.lattice.divisors();
    boolean flat =
        tile.groups.stream()
            .flatMap(group -> group.group.segments().stream())
            .flatMap(segment -> segment.vertices().stream())
            .allMatch(vertex -> vertex.y() == 0);
    int y = flat && divisors.y() < Lattice.LEAST_DIVISOR ? Point.MOST : divisors.y();
    draft.lattice = Lattice.of(draft.lattice.origin(), new Point(divisors.x(), y, divisors.z()));
  }
}
