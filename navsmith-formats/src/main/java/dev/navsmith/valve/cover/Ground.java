package dev.navsmith.valve.cover;

import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides which cells are kept, to get an area. The full ones are, and the scraps along their
 * borders are not. Of the rest, those are kept that make a passage or lie far from any full cell,
 * so that what was connected stays connected.
 */
final class Ground {
  /** A scrap lies this many steps from a full cell at most: 2 in the corner of a room. */
  private static final int DEEPEST_SCRAP = 2;

  /** A way through scraps is no passage of its own if kept cells go round it in this many steps. */
  private static final int SHORT_DETOUR = 6;

  private final Cells cells;
  private final BitSet kept = new BitSet();

  /** For a scrap, the next cell on the way to a full one. */
  private final int[] inward;

  Ground(Cells cells) {
    this.cells = cells;
    inward = new int[cells.count()];
    kept.set(0, cells.count());
    dropScraps();
    for (int scrap : IntStream.range(0, cells.count()).filter(cell -> !kept.get(cell)).toArray()) {
      cells.forEachNeighbour(
          scrap,
          other -> {
            if (!areNear(owner(scrap), owner(other))) {
              keepWayFrom(scrap);
              keepWayFrom(other);
            }
          });
    }
  }

  boolean isKept(int cell) {
    return kept.get(cell);
  }

  /** Returns the kept cell that stands for a cell. One can walk between the two. */
  int owner(int cell) {
    return kept.get(cell) ? cell : owner(inward[cell]);
  }

  private void dropScraps() {
    int[] front = IntStream.range(0, cells.count()).filter(cells::isFull).toArray();
    for (int depth = 0; depth < DEEPEST_SCRAP; depth++) {
      IntList next = new IntList();
      for (int cell : front) {
        cells.forEachNeighbour(
            cell,
            other -> {
              if (!cells.isFull(other) && kept.get(other)) {
                kept.clear(other);
                inward[other] = cell;
                next.add(other);
              }
            });
      }
      front = next.toArray();
    }
  }

  private void keepWayFrom(int cell) {
    for (int at = cell; !kept.get(at); at = inward[at]) {
      kept.set(at);
    }
  }

  private boolean areNear(int from, int to) {
    Set<Integer> reached = new HashSet<>(List.of(from));
    List<Integer> front = List.of(from);
    for (int step = 0; step < SHORT_DETOUR && !reached.contains(to); step++) {
      List<Integer> next = new ArrayList<>();
      front.forEach(
          cell ->
              cells.forEachNeighbour(
                  cell,
                  other -> {
                    if (kept.get(other) && reached.add(other)) {
                      next.add(other);
                    }
                  }));
      front = next;
    }
    return reached.contains(to);
  }
}
