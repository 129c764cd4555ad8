package dev.navsmith.bake;

import dev.navsmith.geometry.Plane;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Sharpens the corners of obstacles, which erosion has rounded. Where a short wall cuts a corner,
 * the walls before and after it are drawn on until they meet. That costs the sheet a sliver, and
 * saves a corner and with it a polygon.
 */
final class Mitres {
  /** A new corner lies at most so many cells into the sheet, or half the agent's radius. */
  private static final double DEEPEST = 1.5;

  private static final int SEVERAL = -1;

  private final Segment[] segments;
  private final BitSet removed = new BitSet();
  private final Map<List<Integer>, Integer> starting = new HashMap<>();
  private final Map<List<Integer>, Integer> ending = new HashMap<>();
  private final double deepest;

  private Mitres(List<Segment> outline, Grid grid) {
    segments = outline.toArray(Segment[]::new);
    deepest = Math.max(DEEPEST, grid.radius / 2);
    for (int i = 0; i < segments.length; i++) {
      enter(i);
    }
  }

  static List<Segment> sharpen(List<Segment> outline, Grid grid) {
    Mitres mitres = new Mitres(outline, grid);
    for (int i = 0; i < outline.size(); i++) {
      mitres.replace(i);
    }
    return IntStream.range(0, outline.size())
        .filter(i -> !mitres.removed.get(i))
        .mapToObj(i -> mitres.segments[i])
        .toList();
  }

  private void enter(int number) {
    Segment segment = segments[number];
    BiFunction<Integer, Integer, Integer> clash =
        (known, added) -> known.equals(added) ? known : SEVERAL;
    starting.merge(List.of(segment.x(), segment.y()), number, clash);
    ending.merge(List.of(segment.toX(), segment.toY()), number, clash);
  }

  private void replace(int number) {
    Segment cut = segments[number];
    int before = ending.getOrDefault(List.of(cut.x(), cut.y()), SEVERAL);
    int after = starting.getOrDefault(List.of(cut.toX(), cut.toY()), SEVERAL);
    if (before == SEVERAL || after == SEVERAL || cut.length() > 4 * deepest) {
      return;
    }
    Segment in = segments[before];
    Segment out = segments[after];
    if (!(in.isWall() && cut.isWall() && out.isWall())
        || in.leftness(cut.toX(), cut.toY()) >= 0
        || cut.leftness(out.toX(), out.toY()) >= 0) {
      return;
    }
    meeting(in, cut, out)
        .ifPresent(
            first -> {
              Segment second =
                  new Segment(first.toX(), first.toY(), out.toX(), out.toY(), Floor.NO_SHEET);
              if (isClear(List.of(in, cut, out), first, second)) {
                segments[before] = first;
                segments[after] = second;
                removed.set(number);
                enter(before);
                enter(after);
              }
            });
  }

  /** Returns the first wall drawn on to the cell corner next to where the two walls meet. */
  private Optional<Segment> meeting(Segment in, Segment cut, Segment out) {
    double atStart = out.leftness(in.x(), in.y());
    double along = atStart / (atStart - out.leftness(in.toX(), in.toY()));
    if (!(along > 1 && (along - 1) * in.length() < 4 * deepest)) {
      return Optional.empty();
    }
    int nearX = (int) Math.round(in.x() + along * (in.toX() - in.x()));
    int nearY = (int) Math.round(in.y() + along * (in.toY() - in.y()));
    return IntStream.range(0, 9)
        .mapToObj(
            i -> new Segment(in.x(), in.y(), nearX + i % 3 - 1, nearY + i / 3 - 1, Floor.NO_SHEET))
        .filter(to -> in.leftness(to.toX(), to.toY()) >= 0 && out.leftness(to.toX(), to.toY()) >= 0)
        .min(Comparator.comparingDouble(to -> cut.leftness(to.toX(), to.toY())))
        .filter(
            to ->
                cut.leftness(to.toX(), to.toY()) > 0
                    && cut.leftness(to.toX(), to.toY()) <= deepest * cut.length());
  }

  /**
   * Says whether two new walls, and the sliver between them and the old ones, meet nothing else.
   */
  private boolean isClear(List<Segment> old, Segment first, Segment second) {
    int margin = (int) Math.ceil(4 * deepest);
    int west = Math.min(first.x(), Math.min(second.x(), second.toX())) - margin;
    int east = Math.max(first.x(), Math.max(second.x(), second.toX())) + margin;
    for (int i = 0; i < segments.length; i++) {
      Segment other = segments[i];
      if (Math.max(other.x(), other.toX()) < west
          || Math.min(other.x(), other.toX()) > east
          || removed.get(i)
          || old.contains(other)) {
        continue;
      }
      boolean atEnd =
          (other.x() == second.toX() && other.y() == second.toY())
              || (other.x() == first.x() && other.y() == first.y());
      if (other.crosses(first)
          || other.crosses(second)
          || other.passes(second.x(), second.y())
          || (!atEnd && isSwept(old, second.x(), second.y(), other.x(), other.y()))) {
        return false;
      }
    }
    return true;
  }

  /** Says whether a point lies in a triangle between an old wall and the new corner. */
  private static boolean isSwept(List<Segment> old, int cornerX, int cornerY, int x, int y) {
    for (Segment wall : old) {
      if (wall.leftness(cornerX, cornerY) > 0
          && wall.leftness(x, y) >= 0
          && Plane.cross(wall.toX(), wall.toY(), cornerX, cornerY, x, y) >= 0
          && Plane.cross(cornerX, cornerY, wall.x(), wall.y(), x, y) >= 0) {
        return true;
      }
    }
    return false;
  }
}
