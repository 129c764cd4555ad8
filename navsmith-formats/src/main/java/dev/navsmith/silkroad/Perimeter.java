package dev.navsmith.silkroad;

import dev.navsmith.format.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Holds a region's edges against its cells, and remembers which tile sides they cover. */
final class Perimeter {
  private final CellMap cells;
  private final BitSet covered = new BitSet();

  Perimeter(CellMap cells) {
    this.cells = cells;
  }

  /** Takes an internal edge if it is sound, and else returns the rule that it breaks. */
  Optional<Rule> claim(Edge edge) {
    boolean twoSided = !edge.blocks() || edge.cell1() != Edge.NO_CELL;
    if (!exists(edge.cell0(), edge.side0()) || (twoSided && !exists(edge.cell1(), edge.side1()))) {
      return Optional.of(Rules.EDGE_INDEX);
    }
    Run run = edge.run().orElse(null);
    if (run == null
        || (twoSided
            && (run.isOnBorder() || !liesOn(run.opposite(), edge.cell1(), edge.side1())))) {
      return Optional.of(Rules.EDGE_PLACE);
    }
    boolean intoOpen = twoSided && edge.cell1() < cells.openCount();
    return intoOpen || edge.blocks() ? cover(edge, run, intoOpen) : Optional.of(Rules.EDGE_CLOSED);
  }

  /** Takes a crossing likewise. What it says of the neighbour is not judged here. */
  Optional<Rule> claim(Crossing crossing) {
    Edge edge = crossing.edge();
    if (!exists(edge.cell0(), edge.side0()) || Side.of(edge.side1()).isEmpty()) {
      return Optional.of(Rules.EDGE_INDEX);
    }
    Run run = crossing.run().orElse(null);
    return run == null || run.side().opposite().code() != edge.side1()
        ? Optional.of(Rules.EDGE_PLACE)
        : cover(edge, run, false);
  }

  boolean isCovered(Run run, int place) {
    return covered.get(run.key(place));
  }

  /** Returns the stretches of an open cell's sides that no edge so far covers. */
  List<Run> gaps(int cell) {
    List<Run> gaps = new ArrayList<>();
    cells.area(cell).ifPresent(area -> Side.ALL.forEach(side -> addGaps(area.side(side), gaps)));
    return gaps;
  }

  private void addGaps(Run side, List<Run> gaps) {
    int start = side.from();
    for (int place = start; place <= side.to(); place++) {
      if (place == side.to() || isCovered(side, place)) {
        if (start < place) {
          gaps.add(side.part(start, place));
        }
        start = place + 1;
      }
    }
  }

  private Optional<Rule> cover(Edge edge, Run run, boolean bothSides) {
    if (!liesOn(run, edge.cell0(), edge.side0())) {
      return Optional.of(Rules.EDGE_PLACE);
    }
    if (edge.cell0() >= cells.openCount()) {
      return Optional.of(Rules.EDGE_CLOSED);
    }
    Run opposite = run.opposite();
    for (int place = run.from(); place < run.to(); place++) {
      if (isCovered(run, place) || (bothSides && isCovered(opposite, place))) {
        return Optional.of(Rules.EDGE_DOUBLED);
      }
    }
    run.mark(covered);
    if (bothSides) {
      opposite.mark(covered);
    }
    return Optional.empty();
  }

  private boolean exists(int cell, int side) {
    return cell < cells.count() && Side.of(side).isPresent();
  }

  private boolean liesOn(Run run, int cell, int side) {
    return run.side().code() == side
        && cells.area(cell).filter(area -> area.side(run.side()).contains(run)).isPresent();
  }
}
