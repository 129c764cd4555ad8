package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a straight line in plan from polygon to polygon, into every storey that it can enter. */
final class Walk {
  /** How far the two sides of a seam or a sliver may overlap, in metres. */
  private static final double OVERLAP = 0.02;

  /** A polygon that the line enters, at a distance from its start. */
  record Step(int polygon, double distance, @Nullable Step previous) {
    /** Returns the steps from the first up to this one. */
    List<Step> chain() {
      List<Step> steps = new ArrayList<>();
      for (Step step = this; step != null; step = step.previous) {
        steps.add(step);
      }
      Collections.reverse(steps);
      return steps;
    }
  }

  final double length;

  private final Gates gates;
  private final Place start;
  private final double toX;
  private final double toY;
  private final double dx;
  private final double dy;

  Walk(Gates gates, Place start, double toX, double toY) {
    this.gates = gates;
    this.start = start;
    this.toX = toX;
    this.toY = toY;
    length = Plane.distance(start.x(), start.y(), toX, toY);
    dx = length > 0 ? (toX - start.x()) / length : 1;
    dy = length > 0 ? (toY - start.y()) / length : 0;
  }

  double x(double distance) {
    return distance >= length ? toX : start.x() + distance * dx;
  }

  double y(double distance) {
    return distance >= length ? toY : start.y() + distance * dy;
  }

  /** Returns how far along the line a point lies. */
  double along(double x, double y) {
    return (x - start.x()) * dx + (y - start.y()) * dy;
  }

  /** Returns how far to the left of the line a point lies. */
  double beside(double x, double y) {
    return (y - start.y()) * dx - (x - start.x()) * dy;
  }

  /**
   * Returns the steps to a polygon that can be reached. Where the mesh is too untidy for the line
   * to get there, the line is made wider until it does.
   */
  List<Step> to(int polygon) {
    double width = Math.max(gates.tolerance, Double.MIN_NORMAL);
    while (true) {
      List<Step> steps = explore(width, polygon);
      Step last = steps.get(steps.size() - 1);
      if (last.polygon == polygon || width == Double.POSITIVE_INFINITY) {
        return last.chain();
      }
      width =
          width < length + gates.mesh.cornerBox().size().length()
              ? 10 * width
              : Double.POSITIVE_INFINITY;
    }
  }

  /** Returns a step for each polygon that the line gets into. */
  List<Step> everywhere() {
    return explore(gates.tolerance, -1);
  }

  private List<Step> explore(double width, int goal) {
    List<Step> steps = new ArrayList<>(List.of(new Step(start.polygon(), 0, null)));
    Set<Integer> seen = new HashSet<>(List.of(start.polygon()));
    for (int i = 0; i < steps.size() && start.polygon() != goal; i++) {
      Step step = steps.get(i);
      for (int gate = gates.first[step.polygon]; gate < gates.first[step.polygon + 1]; gate++) {
        double distance = crossing(gate, step.distance, width);
        if (distance >= 0 && seen.add(gates.target[gate])) {
          steps.add(new Step(gates.target[gate], distance, step));
          if (gates.target[gate] == goal) {
            return steps;
          }
        }
      }
    }
    return steps;
  }

  /** Returns the distance at which the line meets a gate, from a distance onwards, or else -1. */
  private double crossing(int gate, double from, double width) {
    if (width == Double.POSITIVE_INFINITY) {
      return from;
    }
    double sideA = beside(gates.x(2 * gate), gates.y(2 * gate));
    double sideB = beside(gates.x(2 * gate + 1), gates.y(2 * gate + 1));
    double[] range = {0, 1};
    if (!Ranges.keepPositive(width - sideA, width - sideB, range)
        || !Ranges.keepPositive(width + sideA, width + sideB, range)) {
      return -1;
    }
    double one = along(gates.x(gate, range[0]), gates.y(gate, range[0]));
    double other = along(gates.x(gate, range[1]), gates.y(gate, range[1]));
    double back = width + (gates.odd[gate] ? OVERLAP / gates.mesh.frame().metresPerUnit() : 0);
    if (Math.max(one, other) < from - back || Math.min(one, other) > length + width) {
      return -1;
    }
    return Math.max(from, Math.min(length, Math.min(one, other)));
  }
}
