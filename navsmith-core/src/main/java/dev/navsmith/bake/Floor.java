package dev.navsmith.bake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The walkable cells of a whole level. Any cell may be asked for, even outside the grid. */
final class Floor {
  static final int NO_SHEET = -1;

  private final Grid grid;
  private final int width;
  private final int depth;
  private final FloorTile[] tiles;
  private final Map<Window, Integer> cellsBefore = new HashMap<>();

  Floor(Grid grid, List<FloorTile> tiles) {
    this.grid = grid;
    this.tiles = tiles.toArray(FloorTile[]::new);
    width = grid.all().width();
    depth = grid.all().depth();
    int cells = 0;
    for (Window block : grid.blocks()) {
      cellsBefore.put(block, cells);
      for (Window tile : block.squares(Grid.TILE)) {
        cells = Math.addExact(cells, tile(tile.x0(), tile.y0()).heights().length);
      }
    }
  }

  /** Returns the number of cells in the blocks before one, from which its sheets are numbered. */
  int cellsBefore(Window block) {
    return cellsBefore.getOrDefault(block, 0);
  }

  Grid grid() {
    return grid;
  }

  FloorTile tile(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < depth ? tiles[grid.tileAt(x, y)] : FloorTile.EMPTY;
  }

  /** Returns the height of a sheet over a cell, or NaN if it is not there. */
  float heightOf(int sheet, int x, int y) {
    FloorTile tile = tile(x, y);
    int column = FloorTile.column(x, y);
    for (int cell = tile.first()[column]; cell < tile.first()[column + 1]; cell++) {
      if (tile.sheets()[cell] == sheet) {
        return tile.heights()[cell];
      }
    }
    return Float.NaN;
  }

  boolean has(int sheet, int x, int y) {
    return !Float.isNaN(heightOf(sheet, x, y));
  }

  /** Returns the height over a cell that is within a step of another height, or NaN. */
  float heightNear(int x, int y, float height) {
    FloorTile tile = tile(x, y);
    int cell = tile.near(FloorTile.column(x, y), height, grid.step);
    return cell < 0 ? Float.NaN : tile.heights()[cell];
  }

  /** Returns the sheet over a cell that is within a step of a height, or {@link #NO_SHEET}. */
  int sheetNear(int x, int y, float height) {
    FloorTile tile = tile(x, y);
    int cell = tile.near(FloorTile.column(x, y), height, grid.step);
    return cell < 0 ? NO_SHEET : tile.sheets()[cell];
  }
}
