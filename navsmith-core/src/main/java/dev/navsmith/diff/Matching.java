package dev.navsmith.diff;

import dev.navsmith.geometry.Polyline;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Patches;
import dev.navsmith.mesh.Polygons;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds out which polygon of one mesh is which of the other, and what became of the rest. */
final class Matching {
  /** In metres: ground that is farther above or below is another storey. */
  private static final double SAME_STOREY = 1;

  private final Side before;
  private final Side after;
  private final double tolerance;
  private final Consumer<Change> changes;

  Matching(Side before, Side after, double tolerance, Consumer<Change> changes) {
    this.before = before;
    this.after = after;
    this.tolerance = tolerance;
    this.changes = changes;
  }

  void run(boolean byId) {
    if (byId) {
      pairById((old, now) -> isUnmoved(old, now) ? "" : null);
    }
    for (int old : before.singles()) {
      for (int now : after.near(before.middle(old), tolerance)) {
        if (before.isSingle(old) && after.isSingle(now) && isUnmoved(old, now)) {
          pair(old, now);
        }
      }
    }
    if (byId) {
      pairById(this::movement);
    }
    cover(before, after, Change.Kind.REMOVED);
    cover(after, before, Change.Kind.ADDED);
  }

  /** Tells how a polygon moved: with no words if it did not, and with null if it is another one. */
  private interface Judge {
    @Nullable String movement(int old, int now);
  }

  private void pairById(Judge judge) {
    boolean byFile = Patches.spanFiles(before.mesh) || Patches.spanFiles(after.mesh);
    Map<String, Deque<Integer>> waiting = new HashMap<>();
    for (int now : after.singles()) {
      waiting.computeIfAbsent(id(after, now, byFile), id -> new ArrayDeque<>(1)).add(now);
    }
    for (int old : before.singles()) {
      Deque<Integer> namesakes = waiting.get(id(before, old, byFile));
      Integer now = namesakes == null ? null : namesakes.poll();
      String movement = now == null ? null : judge.movement(old, now);
      if (now != null && movement != null) {
        pair(old, now);
        if (!movement.isEmpty()) {
          changes.accept(before.change(Change.Kind.MOVED, old, movement));
        }
      }
    }
  }

  /** Games renumber, so one id is one polygon only if the shape or the place has stayed as well. */
  private @Nullable String movement(int old, int now) {
    Vec3 shift = after.middle(now).minus(before.middle(old));
    if (shift.length() > tolerance && hasSameCorners(old, now, shift)) {
      return "by " + before.mesh.frame().fromPlan(shift);
    }
    boolean stayed =
        before.mesh.cornerCount(old) == after.mesh.cornerCount(now)
            && (lies(before.middle(old), after, now) || lies(after.middle(now), before, old));
    return !stayed ? null : hasSameCorners(old, now, Vec3.ZERO) ? "other heights" : "reshaped";
  }

  private boolean isUnmoved(int old, int now) {
    if (!hasSameCorners(old, now, Vec3.ZERO)) {
      return false;
    }
    boolean bothTriangles =
        before.mesh.surface(old).equals(after.mesh.surface(now))
            && before.mesh.cornerCount(old) == 3;
    if (bothTriangles || areClose(before.mesh.triangles(old), after.mesh.triangles(now))) {
      return true;
    }
    double allowed = 2 * tolerance + before.warp(old);
    return isSliver(before, old)
        || before.samples(old).stream().allMatch(point -> after.heightError(now, point) <= allowed);
  }

  private boolean areClose(double[] old, double[] now) {
    return old.length == now.length
        && IntStream.range(0, old.length).allMatch(i -> Math.abs(old[i] - now[i]) <= tolerance);
  }

  private boolean hasSameCorners(int old, int now, Vec3 shift) {
    int count = before.mesh.cornerCount(old);
    for (int turn = 0; turn < count && count == after.mesh.cornerCount(now); turn++) {
      int same = 0;
      while (same < count
          && before.corner(old, same).plus(shift).distanceTo(after.corner(now, same + turn))
              <= tolerance) {
        same++;
      }
      if (same == count) {
        return true;
      }
    }
    return false;
  }

  /** Holds the ground of the polygons that have no partner against that of the other's. */
  private void cover(Side side, Side other, Change.Kind missing) {
    double storey = SAME_STOREY / side.mesh.frame().metresPerUnit();
    for (int polygon : side.singles()) {
      List<Vec3> samples = side.samples(polygon);
      boolean sliver = isSliver(side, polygon);
      int found = 0;
      double worst = 0;
      for (Vec3 sample : samples) {
        int there = other.under(sample, tolerance, sliver ? any -> true : other::isSingle);
        double error =
            there == Side.NONE ? Double.POSITIVE_INFINITY : other.heightError(there, sample);
        found += error <= storey ? 1 : 0;
        worst = error <= storey && !sliver ? Math.max(worst, error - other.warp(there)) : worst;
      }
      side.covered.set(polygon, 2 * found > samples.size());
      if (!side.covered.get(polygon)) {
        changes.accept(side.change(missing, polygon, ""));
      } else if (found < samples.size() && !sliver) {
        changes.accept(
            side.change(
                missing == Change.Kind.REMOVED ? Change.Kind.MOVED : missing,
                polygon,
                missing == Change.Kind.REMOVED ? "reshaped" : "in part"));
      } else if (missing == Change.Kind.REMOVED) {
        boolean level = worst <= 2 * tolerance + side.warp(polygon);
        changes.accept(
            side.change(
                level ? Change.Kind.RECUT : Change.Kind.MOVED,
                polygon,
                level ? "" : "other heights"));
      }
    }
  }

  /**
   * Says whether a polygon is so narrow that rounding decides its slope, and whether it is kept.
   */
  private boolean isSliver(Side side, int polygon) {
    double perimeter = Polyline.perimeter(Polygons.corners(side.mesh, polygon));
    return side.mesh.planArea(polygon) < tolerance * perimeter;
  }

  private void pair(int old, int now) {
    before.partner[old] = now;
    after.partner[now] = old;
  }

  private static boolean lies(Vec3 point, Side side, int polygon) {
    return side.mesh.index().holds(polygon, point.x(), point.y());
  }

  private static String id(Side side, int polygon, boolean byFile) {
    String file = byFile ? Patches.fileName(Patches.of(side.mesh, polygon).file()) : "";
    return file + "/" + side.mesh.origin(polygon).id();
  }
}
