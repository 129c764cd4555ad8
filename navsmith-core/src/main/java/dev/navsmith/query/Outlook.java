package dev.navsmith.query;

import dev.navsmith.util.Buckets;
import dev.navsmith.util.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a sweep finds in each of the {@link Cells}: the exits, with the corners at their ends, and
 * the posts. The exits into {@link Pockets} come last, so that it can pass over them all at once.
 */
final class Outlook {
  /** The numbers that are kept for each cell, and where each stands among them. */
  static final int CELL = 5;

  static final int FIRST_EXIT = 0;
  static final int FIRST_POCKET_EXIT = 1;
  static final int FIRST_POST = 2;

  /** The range of ranks, as first and size, that holds all the pockets on a cell. */
  static final int POCKET_RANKS = 3;

  /** The numbers that are kept for each exit. */
  static final int EXIT = 7;

  static final int GATE = 0;
  static final int TARGET_CELL = 1;

  /** Whether the gate is odd, as 1 or 0. */
  static final int ODD = 2;

  /** The tip of an obstacle at end a of the gate, or -1. That at end b follows. */
  static final int TIP = 3;

  /** The range of ranks, as first and size, of the goals for which an exit is worth taking. */
  static final int GOAL_RANKS = 5;

  final Gates gates;
  final int[] cellOf;
  final int[] cells;
  final int[] exits;

  /** ax, ay, bx, by of each exit. */
  final double[] ends;

  /** The free corners and links that stand in each cell. */
  final int[] posts;

  /** x and y of where this sweep enters each node. */
  final double[] places;

  /** A sweep through reversed gates enters a node where a route leaves it. */
  Outlook(Gates gates, Corners corners, Pockets pockets, int[] cellOf, boolean forwards) {
    this.gates = gates;
    this.cellOf = cellOf;
    places = forwards ? corners.entries : corners.exits;
    int count = Arrays.stream(cellOf).max().orElse(-1) + 1;
    cells = new int[CELL * (count + 1)];
    posts = addPosts(corners, forwards ? corners.approaches : corners.fans, count);
    int[] kept =
        IntStream.range(0, gates.count())
            .filter(gate -> cellOf[gates.source[gate]] != cellOf[gates.target[gate]])
            .toArray();
    Buckets byCell =
        Buckets.of(Arrays.stream(kept).map(gate -> cellOf[gates.source[gate]]).toArray(), count);
    Arrays.setAll(byCell.items(), i -> kept[byCell.items()[i]]);
    exits = new int[EXIT * kept.length];
    ends = new double[4 * kept.length];
    cells[CELL * count + FIRST_EXIT] = kept.length;
    for (int cell = 0; cell < count; cell++) {
      addExits(cell, byCell, corners, pockets);
    }
  }

  /** Says whether a rank is in the range at a place of an array. A range may wrap round. */
  static boolean holds(int[] numbers, int at, int rank) {
    return rank - numbers[at] + Integer.MIN_VALUE < numbers[at + 1] + Integer.MIN_VALUE;
  }

  private int[] addPosts(Corners corners, Buckets postedOn, int count) {
    IntList nodes = new IntList();
    IntList inCells = new IntList();
    for (int node = 0; node < corners.nodeCount(); node++) {
      for (int i = postedOn.first()[node];
          i < postedOn.first()[node + 1] && corners.isFree(node);
          i++) {
        nodes.add(node);
        inCells.add(cellOf[postedOn.items()[i]]);
      }
    }
    Buckets byCell = Buckets.of(inCells.toArray(), count);
    for (int cell = 0; cell <= count; cell++) {
      cells[CELL * cell + FIRST_POST] = byCell.first()[cell];
    }
    return Arrays.stream(byCell.items()).map(nodes::get).toArray();
  }

  private void addExits(int cell, Buckets gatesByCell, Corners corners, Pockets pockets) {
    int front = gatesByCell.first()[cell];
    int back = gatesByCell.first()[cell + 1];
    int lowest = Integer.MAX_VALUE;
    int beyond = 0;
    cells[CELL * cell + FIRST_EXIT] = front;
    for (int gate : gatesByCell.get(cell)) {
      int source = gates.source[gate];
      int target = gates.target[gate];
      if (!pockets.holds(target, source)) {
        addExit(--back, gate, corners, pockets.first(target), pockets.size(target));
        lowest = Math.min(lowest, pockets.first(target));
        beyond = Math.max(beyond, pockets.first(target) + pockets.size(target));
      } else if (pockets.isNeck(source)) { // The way out is for all goals but the pocket's own.
        addExit(
            front++,
            gate,
            corners,
            pockets.first(source) + pockets.size(source),
            -pockets.size(source));
      } else {
        addExit(front++, gate, corners, 0, Integer.MAX_VALUE);
      }
    }
    cells[CELL * cell + FIRST_POCKET_EXIT] = front;
    cells[CELL * cell + POCKET_RANKS] = lowest;
    cells[CELL * cell + POCKET_RANKS + 1] = Math.max(0, beyond - lowest);
  }

  private void addExit(int exit, int gate, Corners corners, int firstRank, int ranks) {
    int at = EXIT * exit;
    exits[at + GATE] = gate;
    exits[at + TARGET_CELL] = cellOf[gates.target[gate]];
    exits[at + ODD] = gates.odd[gate] ? 1 : 0;
    exits[at + TIP] = corners.tipAt[gates.forwardEnd(2 * gate)];
    exits[at + TIP + 1] = corners.tipAt[gates.forwardEnd(2 * gate + 1)];
    exits[at + GOAL_RANKS] = firstRank;
    exits[at + GOAL_RANKS + 1] = ranks;
    System.arraycopy(gates.ends, 4 * gate, ends, 4 * exit, 4);
  }
}
