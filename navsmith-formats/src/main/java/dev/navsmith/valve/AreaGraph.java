package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The moves that a GoldSrc or Source file allows, and who sees whom. Areas go by their position.
 */
final class AreaGraph {
  private final SourceFile file;
  private final Ids areaIds;
  private final Ids ladderIds;

  /**
   * A move into an area. Its start lies on the area that is left, and its end on the one that is
   * entered.
   */
  sealed interface Move {
    int to();

    Vec3 start();

    Vec3 end();
  }

  record Walk(int to, Vec3 start, Vec3 end, Side side) implements Move {}

  record Climb(int to, Vec3 start, Vec3 end, Ladder ladder, boolean up) implements Move {}

  AreaGraph(SourceFile file) {
    this.file = file;
    areaIds = file.areaIds();
    ladderIds = new Ids(file.ladders(), Ladder::id);
  }

  /** Returns the position of the area that has an id, or -1. */
  int find(int id) {
    return areaIds.find(id);
  }

  Area area(int position) {
    return file.areas().get(position);
  }

  Quad shape(int position) {
    return area(position).shape().ordered();
  }

  /**
   * Returns the moves into other areas that have a finite shape, in the order in which the engine
   * tries them.
   */
  List<Move> moves(int from) {
    List<Move> moves = new ArrayList<>();
    for (Side side : Side.ALL) {
      for (int id : distinct(area(from).connections().on(side))) {
        int to = areaIds.resolve(id);
        if (canEnter(from, to)) {
          Vec3 start = shape(from).exit(side, shape(to));
          moves.add(new Walk(to, start, shape(to).nearest(start), side));
        }
      }
    }
    addClimbs(from, area(from).laddersUp(), true, moves);
    addClimbs(from, area(from).laddersDown(), false, moves);
    return moves;
  }

  /** Returns the position of the area that an entry of a visibility list names, or -1. */
  int seen(int target) {
    if (file.layout().seesByPosition()) {
      return target >= 0 && target < file.areas().size() ? target : -1;
    }
    return areaIds.resolve(target);
  }

  /** Returns the position of the area that an area inherits its visibility from, or -1. */
  int parent(int position) {
    return areaIds.resolve(area(position).sight().inherits());
  }

  /** Returns an area's visibility with all that it inherits. */
  Visibility wholeSight(int position) {
    int parent = parent(position);
    return area(position).sight().expanded(parent < 0 ? Visibility.NONE : area(parent).sight());
  }

  /** Returns the ids of the other areas that an area sees, in rising order. */
  int[] sees(int position) {
    return Arrays.stream(wholeSight(position).targets())
        .map(this::seen)
        .filter(other -> other >= 0 && other != position)
        .map(other -> area(other).id())
        .sorted()
        .toArray();
  }

  private void addClimbs(int from, int[] ladders, boolean up, List<Move> moves) {
    for (int id : distinct(ladders)) {
      int position = ladderIds.find(id);
      if (position < 0) {
        continue;
      }
      Ladder ladder = file.ladders().get(position);
      for (int exit : distinct(ladder.exits(up))) {
        int to = areaIds.resolve(exit);
        if (canEnter(from, to)) {
          moves.add(
              new Climb(to, beside(from, ladder.end(!up)), beside(to, ladder.end(up)), ladder, up));
        }
      }
    }
  }

  private Vec3 beside(int position, Vec3 point) {
    return shape(position).nearest(point.isFinite() ? point : shape(position).centre());
  }

  private boolean canEnter(int from, int to) {
    return to >= 0 && to != from && area(to).shape().isFinite();
  }

  private static int[] distinct(int[] ids) {
    Set<Integer> met = new HashSet<>();
    return ids.length < 2 ? ids : Ids.without(ids, id -> !met.add(id));
  }
}
