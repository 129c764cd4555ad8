package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest line through a given chain of gates. It turns at the ends of gates, and at one of
 * several points of each gate where the cost of the ground changes.
 */
final class Corridor {
  private static final int POINTS_AT_A_CHANGE = 33;

  /** A point at which the line may turn, with the cheapest way there so far. */
  private static final class Turn {
    final int polygon;
    final double x;
    final double y;
    double cost = Double.POSITIVE_INFINITY;
    @Nullable Turn previous;

    Turn(int polygon, double x, double y) {
      this.polygon = polygon;
      this.x = x;
      this.y = y;
    }
  }

  private final Terrain terrain;

  /** The start, the points of each gate from right to left, and the goal. */
  private final List<Turn[]> rows = new ArrayList<>();

  /** The gates are given from the last to the first. */
  Corridor(Terrain terrain, Place start, IntList backwards, Place goal) {
    this.terrain = terrain;
    rows.add(new Turn[] {new Turn(start.polygon(), start.x(), start.y())});
    for (int i = backwards.size() - 1; i >= 0; i--) {
      rows.add(turnsOn(backwards.get(i)));
    }
    rows.add(new Turn[] {new Turn(goal.polygon(), goal.x(), goal.y())});
    rows.get(0)[0].cost = 0;
    for (int row = 0; row + 1 < rows.size(); row++) {
      for (Turn turn : rows.get(row)) {
        lookAhead(turn, row + 1);
      }
    }
  }

  /** Puts the turns between the two ends before an itinerary. */
  void prependTurns(Itinerary itinerary) {
    Turn turn = rows.get(rows.size() - 1)[0].previous;
    for (; turn != null && turn.previous != null; turn = turn.previous) {
      itinerary.prepend(
          new Spot(turn.polygon, terrain.mesh().pointAt(turn.polygon, turn.x, turn.y)));
    }
  }

  private Turn[] turnsOn(int gate) {
    Gates gates = terrain.gates();
    boolean changes =
        terrain.rules().factor(gates.source[gate]) != terrain.rules().factor(gates.target[gate]);
    Turn[] turns = new Turn[changes ? POINTS_AT_A_CHANGE : 2];
    for (int i = 0; i < turns.length; i++) {
      double fraction = i / (turns.length - 1.0);
      turns[i] = new Turn(gates.target[gate], gates.x(gate, fraction), gates.y(gate, fraction));
    }
    return turns;
  }

  /** Offers the way through a turn to all that it sees, up to the next change of cost. */
  private void lookAhead(Turn from, int firstRow) {
    double factor = terrain.rules().factor(from.polygon);
    Turn right = from; // A side at the turn itself hides nothing.
    Turn left = from;
    Turn a = from;
    Turn b = from;
    for (Turn[] row : rows.subList(firstRow, rows.size())) {
      for (Turn to : row) {
        double cost = from.cost + factor * Plane.distance(from.x, from.y, to.x, to.y);
        if (cost < to.cost
            && side(a, b, to) <= 0
            && side(from, right, to) >= 0
            && side(from, to, left) >= 0) {
          to.cost = cost;
          to.previous = from;
        }
      }
      a = row[0];
      b = row[row.length - 1];
      right = side(from, right, a) >= 0 ? a : right;
      left = side(from, b, left) >= 0 ? b : left;
      if (row.length != 2 || side(from, a, b) <= 0 || side(from, right, left) <= 0) {
        return;
      }
    }
  }

  private static double side(Turn from, Turn a, Turn b) {
    return Plane.cross(from.x, from.y, a.x, a.y, b.x, b.y);
  }
}
