package dev.navsmith.bake;

import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Walks round the sheets of a block, and cuts their rims into borders, which neighbours share. */
final class Tracer {
  /** The corner of its cell at which a side starts, for each direction of travel. */
  private static final int[] START_X = {0, 1, 1, 0};

  private static final int[] START_Y = {0, 0, 1, 1};
  private static final int SOUTH = 3;

  private final Floor floor;
  private final Map<Key, Border> shared = new HashMap<>();

  /** The first side of a border, and the sheets to its left and right. */
  private record Key(int x, int y, int nextX, int nextY, int left, int right) {}

  /**
   * One side of a cell, with the sheet on its left.
   *
   * @param height the mean of the cells on both sides, where there are two
   * @param beyond the sheet on its right, if one can step there
   * @param ends whether that sheet's rim leaves ours after it, whatever the next side borders on
   */
  private record Side(int x, int y, float height, int beyond, boolean ends) {}

  Tracer(Floor floor) {
    this.floor = floor;
  }

  Outline outline(Sheet sheet) {
    List<Border> borders = new ArrayList<>();
    Window bounds = sheet.bounds();
    BitSet walked = new BitSet();
    for (Run run : sheet.runs()) {
      if (!walked.get(bounds.column(run.from(), run.y()))
          && !floor.has(sheet.id(), run.from() - 1, run.y())) {
        cut(walk(sheet.id(), run, bounds, walked), sheet.id(), borders);
      }
    }
    return new Outline(sheet, borders);
  }

  /** Walks a whole ring from the west end of a run. Cells that meet in a corner are kept apart. */
  private List<Side> walk(int sheet, Run start, Window bounds, BitSet walked) {
    List<Side> ring = new ArrayList<>();
    int x = start.from();
    int y = start.y();
    int heading = SOUTH;
    do {
      if (heading == SOUTH) {
        walked.set(bounds.column(x, y));
      }
      int right = (heading + 3) & 3;
      int aheadX = x + Grid.DX[heading];
      int aheadY = y + Grid.DY[heading];
      int cornerX = aheadX + Grid.DX[right];
      int cornerY = aheadY + Grid.DY[right];
      boolean turnsLeft = !floor.has(sheet, aheadX, aheadY);
      float height = floor.heightOf(sheet, x, y);
      int beyond = floor.sheetNear(x + Grid.DX[right], y + Grid.DY[right], height);
      boolean ends = false;
      if (beyond != Floor.NO_SHEET) {
        height = (height + floor.heightOf(beyond, x + Grid.DX[right], y + Grid.DY[right])) / 2;
        ends = turnsLeft && !floor.has(beyond, cornerX, cornerY);
      }
      ring.add(new Side(x + START_X[heading], y + START_Y[heading], height, beyond, ends));
      if (turnsLeft) {
        heading = (heading + 1) & 3;
      } else if (floor.has(sheet, cornerX, cornerY)) {
        x = cornerX;
        y = cornerY;
        heading = right;
      } else {
        x = aheadX;
        y = aheadY;
      }
    } while (x != start.from() || y != start.y() || heading != SOUTH);
    return ring;
  }

  private void cut(List<Side> ring, int sheet, List<Border> borders) {
    IntList starts = new IntList();
    int southWest = 0;
    for (int i = 0, before = ring.size() - 1; i < ring.size(); before = i++) {
      Side side = ring.get(i);
      if (ring.get(before).ends || ring.get(before).beyond != side.beyond) {
        starts.add(i);
      }
      Side best = ring.get(southWest);
      if (side.x + side.y < best.x + best.y
          || (side.x + side.y == best.x + best.y && side.x < best.x)) {
        southWest = i;
      }
    }
    if (starts.isEmpty()) {
      starts.add(southWest);
    }
    starts.add(starts.get(0) + ring.size());
    for (int i = 1; i < starts.size(); i++) {
      borders.add(border(ring, starts.get(i - 1), starts.get(i), sheet));
    }
  }

  /** A border between sheets runs with the lower id on its left, so both see the same points. */
  private Border border(List<Side> ring, int from, int to, int sheet) {
    int beyond = ring.get(from).beyond;
    boolean turned = beyond != Floor.NO_SHEET && beyond < sheet;
    int[] xs = new int[to - from + 1];
    int[] ys = new int[xs.length];
    float[] heights = new float[to - from];
    for (int i = 0; i < xs.length; i++) {
      Side side = ring.get((from + i) % ring.size());
      xs[turned ? heights.length - i : i] = side.x;
      ys[turned ? heights.length - i : i] = side.y;
      if (i < heights.length) {
        heights[turned ? heights.length - 1 - i : i] = side.height;
      }
    }
    int left = turned ? beyond : sheet;
    int right = turned ? sheet : beyond;
    return shared.computeIfAbsent(
        new Key(xs[0], ys[0], xs[1], ys[1], left, right),
        unseen -> new Border(xs, ys, heights, left, right, floor.grid()));
  }
}
