package dev.navsmith.query;

import dev.navsmith.util.UnionFind;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Merges neighbouring polygons into larger convex cells, so that a sweep takes fewer steps. The
 * polygons of a cell all lie in the same pocket.
 */
final class Cells {
  /** A sweep looks at every exit of a cell, so cells with more would be slower again. */
  private static final int MOST_EXITS = 12;

  private final Gates gates;

  /** For each end of a gate, the gate that meets it there on the border of its cell, or -1. */
  private final int[] neighbours;

  /** For each end of a gate, x and y of the direction in which the border runs on the far side. */
  private final double[] borders;

  private Cells(Gates gates) {
    this.gates = gates;
    neighbours = new int[2 * gates.count()];
    borders = new double[4 * gates.count()];
    for (int end = 0; end < neighbours.length; end++) {
      int polygon = gates.source[end / 2];
      neighbours[end] = gates.beside(end);
      borders[2 * end] = Outline.dx(gates.mesh, polygon, gates.edgeBeside(end));
      borders[2 * end + 1] = Outline.dy(gates.mesh, polygon, gates.edgeBeside(end));
    }
  }

  /** Returns the cell of each polygon. The widest gates are the first to go. */
  static int[] of(Gates gates, Pockets pockets) {
    int count = gates.mesh.polygonCount();
    int[] exits = new int[count];
    Arrays.setAll(exits, polygon -> gates.first[polygon + 1] - gates.first[polygon]);
    for (int gate = 0; gate < gates.count(); gate++) {
      exits[gates.source[gate]] += gates.odd[gate] ? MOST_EXITS : 0;
    }
    long[] byWidth =
        IntStream.range(0, gates.count())
            .filter(
                gate ->
                    gates.twin[gate] > gate
                        && pockets.first(gates.source[gate]) == pockets.first(gates.target[gate]))
            .mapToLong(
                gate ->
                    (long) -Float.floatToIntBits((float) gates.width(gate)) << Integer.SIZE | gate)
            .sorted()
            .toArray();
    Cells border = new Cells(gates);
    UnionFind cells = new UnionFind(count);
    for (long key : byWidth) {
      int gate = (int) key;
      int one = cells.find(gates.source[gate]);
      int other = cells.find(gates.target[gate]);
      int merged = exits[one] + exits[other] - 2;
      if (one != other && merged <= MOST_EXITS && border.remove(gate)) {
        cells.union(one, other);
        exits[Math.min(one, other)] = merged;
      }
    }
    return cells.labels();
  }

  /**
   * Takes a gate and its twin out of the borders, unless that leaves a corner that is not convex.
   */
  private boolean remove(int gate) {
    int twin = gates.twin[gate];
    if (!isConvex(2 * gate, 2 * twin + 1) || !isConvex(2 * twin, 2 * gate + 1)) {
      return false;
    }
    splice(2 * gate, 2 * twin + 1);
    splice(2 * twin, 2 * gate + 1);
    return true;
  }

  private boolean isConvex(int in, int out) {
    double turn = borders[2 * in] * borders[2 * out + 1] - borders[2 * in + 1] * borders[2 * out];
    double ahead = borders[2 * in] * borders[2 * out] + borders[2 * in + 1] * borders[2 * out + 1];
    // A whole turn, as between two collinear gates, must not be rounded into a very sharp corner.
    return ahead > 0 ? turn >= 0 : turn > -Corners.SLACK * ahead;
  }

  private void splice(int in, int out) {
    int before = neighbours[in];
    int after = neighbours[out];
    if (before >= 0) {
      neighbours[2 * before + 1] = after;
      System.arraycopy(borders, 2 * out, borders, 2 * (2 * before + 1), 2);
    }
    if (after >= 0) {
      neighbours[2 * after] = before;
      System.arraycopy(borders, 2 * in, borders, 2 * (2 * after), 2);
    }
  }
}
