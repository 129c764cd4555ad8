package dev.navsmith.bake;

import java.util.Arrays;

/**
 * The walkable cells of one tile, column by column and from the lowest up.
 *
 * @param first the cells of column c are numbered from {@code first[c]} up to {@code first[c + 1]}
 * @param heights each cell's height
 * @param covers each cell's {@link Cover}
 * @param sheets each cell's sheet, once {@link Layering} has set it
 */
record FloorTile(int[] first, float[] heights, short[] covers, int[] sheets) {
  private static final int COLUMNS = Grid.TILE * Grid.TILE;

  static final FloorTile EMPTY =
      new FloorTile(new int[COLUMNS + 1], new float[0], new short[0], new int[0]);

  /** Returns the column, in its tile, of any cell of the grid. */
  static int column(int x, int y) {
    return (y & (Grid.TILE - 1)) << Grid.TILE_BITS | (x & (Grid.TILE - 1));
  }

  /** Returns the cell of a column that is within a step of a height, or -1. */
  int near(int column, float height, float step) {
    for (int cell = first[column]; cell < first[column + 1]; cell++) {
      if (Math.abs(heights[cell] - height) <= step) {
        return cell;
      }
    }
    return -1;
  }

  /** Collects cells in order. */
  static final class Builder {
    private final int[] first = new int[COLUMNS + 1];
    private final float[] heights;
    private final short[] covers;
    private int count;

    Builder(int mostCells) {
      heights = new float[mostCells];
      covers = new short[mostCells];
    }

    void add(int x, int y, float height, short cover) {
      first[column(x, y) + 1]++;
      heights[count] = height;
      covers[count++] = cover;
    }

    FloorTile build() {
      if (count == 0) {
        return EMPTY;
      }
      for (int column = 0; column < COLUMNS; column++) {
        first[column + 1] += first[column];
      }
      int[] sheets = new int[count];
      Arrays.fill(sheets, Floor.NO_SHEET);
      return new FloorTile(
          first, Arrays.copyOf(heights, count), Arrays.copyOf(covers, count), sheets);
    }
  }
}
