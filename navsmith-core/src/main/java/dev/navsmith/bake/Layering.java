package dev.navsmith.bake;

import dev.navsmith.util.IntList;
import dev.navsmith.util.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts the cells of a block into sheets, across the borders of its tiles. Runs of cells are merged
 * along their longest contacts first, so that where ground winds over itself, the cut falls on a
 * narrow place and is straight.
 */
final class Layering {
  /** A patch of fewer cells takes the tags of its neighbour. */
  private static final int SPECK = 16;

  private final Floor floor;
  private final Window block;
  private final float step;
  private final List<Run> runs = new ArrayList<>();
  private final List<float[]> heights = new ArrayList<>();
  private final List<Contact> contacts = new ArrayList<>();

  // For the first run of each set: the runs that may not join it, and its cells and cover.
  private final List<IntList> clashes = new ArrayList<>();
  private final IntList sizes = new IntList();
  private final IntList covers = new IntList();

  private record Contact(int a, int b, int length) {}

  private Layering(Floor floor, Window block) {
    this.floor = floor;
    this.block = block;
    step = floor.grid().step;
  }

  /** Returns the sheets of a block, and sets the sheet of each of its cells in the floor. */
  static List<Sheet> sheets(Floor floor, Window block) {
    Layering layering = new Layering(floor, block);
    int previousRow = 0;
    for (int y = block.y0(); y < block.y1(); y++) {
      int row = layering.runs.size();
      layering.findRuns(y);
      layering.compareRuns(previousRow, row);
      previousRow = row;
    }
    return layering.sheets(layering.merge());
  }

  /** Until the sheets are known, each cell holds the number of its run in place of its sheet. */
  private void findRuns(int y) {
    float[] row = new float[block.width()];
    for (int x = block.x0(); x < block.x1(); x++) {
      FloorTile tile = floor.tile(x, y);
      int column = FloorTile.column(x, y);
      for (int cell = tile.first()[column]; cell < tile.first()[column + 1]; cell++) {
        if (tile.sheets()[cell] == Floor.NO_SHEET) {
          followRun(x, y, tile.heights()[cell], tile.covers()[cell], row);
        }
      }
    }
  }

  private void followRun(int from, int y, float firstHeight, short cover, float[] row) {
    float height = firstHeight;
    int x = from;
    for (; x < block.x1(); x++) {
      FloorTile tile = floor.tile(x, y);
      int cell = tile.near(FloorTile.column(x, y), height, x == from ? 0 : step);
      if (cell < 0 || tile.covers()[cell] != cover || tile.sheets()[cell] != Floor.NO_SHEET) {
        break;
      }
      tile.sheets()[cell] = runs.size();
      height = tile.heights()[cell];
      row[x - from] = height;
    }
    runs.add(new Run(y, from, x, cover));
    heights.add(Arrays.copyOf(row, x - from));
    clashes.add(new IntList());
    sizes.add(x - from);
    covers.add(cover);
  }

  /**
   * Compares each run of the last row with those that it touches, in that row and the one before.
   */
  private void compareRuns(int previousRow, int row) {
    for (int a = row; a < runs.size(); a++) {
      for (int b = previousRow; b < a; b++) {
        if (runs.get(a).from() <= runs.get(b).to() && runs.get(b).from() <= runs.get(a).to()) {
          compare(a, b);
        }
      }
    }
  }

  private void compare(int a, int b) {
    Run one = runs.get(a);
    Run other = runs.get(b);
    int from = Math.max(one.from(), other.from());
    int to = Math.min(one.to(), other.to());
    if (from == to) {
      int west = one.to() == to ? a : b;
      float difference = Math.abs(height(west, to - 1) - height(a + b - west, to));
      if (one.y() == other.y() && difference <= step) {
        contacts.add(new Contact(a, b, 1));
      } else if (one.y() == other.y() || difference > 2 * step) {
        clash(a, b);
      }
    } else if (one.y() != other.y() && areJoined(a, b, from, to)) {
      contacts.add(new Contact(a, b, to - from));
    } else {
      clash(a, b);
    }
  }

  private boolean areJoined(int a, int b, int from, int to) {
    for (int x = from; x < to; x++) {
      if (Math.abs(height(a, x) - height(b, x)) > step) {
        return false;
      }
    }
    return true;
  }

  private float height(int run, int x) {
    return heights.get(run)[x - runs.get(run).from()];
  }

  private void clash(int a, int b) {
    clashes.get(a).add(b);
    clashes.get(b).add(a);
  }

  private UnionFind merge() {
    UnionFind sets = new UnionFind(runs.size());
    contacts.sort((a, b) -> Integer.compare(b.length, a.length));
    for (int speck : new int[] {0, SPECK}) {
      for (Contact contact : contacts) {
        int a = sets.find(contact.a);
        int b = sets.find(contact.b);
        boolean alike =
            Math.min(sizes.get(a), sizes.get(b)) < speck
                ? Cover.isLow(covers.get(a)) == Cover.isLow(covers.get(b))
                : covers.get(a) == covers.get(b);
        if (a != b && alike) {
          mergeUnlessClashing(sets, a, b);
        }
      }
    }
    return sets;
  }

  private void mergeUnlessClashing(UnionFind sets, int a, int b) {
    int other = clashes.get(a).size() < clashes.get(b).size() ? b : a;
    IntList few = clashes.get(a + b - other);
    IntList many = clashes.get(other);
    for (int i = 0; i < few.size(); i++) {
      if (sets.find(few.get(i)) == other) {
        return;
      }
    }
    for (int i = 0; i < few.size(); i++) {
      many.add(few.get(i));
    }
    sets.union(a, b);
    int first = sets.find(a);
    clashes.set(first, many);
    covers.set(first, covers.get(sizes.get(a) > sizes.get(b) ? a : b));
    sizes.set(first, sizes.get(a) + sizes.get(b));
  }

  private List<Sheet> sheets(UnionFind sets) {
    List<Sheet> sheets = new ArrayList<>();
    int firstId = floor.cellsBefore(block);
    int[] numbers = sets.labels();
    for (int run = 0; run < numbers.length; run++) {
      if (numbers[run] == sheets.size()) {
        sheets.add(new Sheet(firstId + sheets.size(), covers.get(run), new ArrayList<>()));
      }
      sheets.get(numbers[run]).runs().add(runs.get(run));
    }
    for (Window tile : block.squares(Grid.TILE)) {
      int[] cells = floor.tile(tile.x0(), tile.y0()).sheets();
      Arrays.setAll(cells, cell -> firstId + numbers[cells[cell]]);
    }
    return sheets;
  }
}
