package dev.navsmith.silkroad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Which cell lies on which tile, going by the cells' rectangles. A cell has no place in it if it is
 * off the tile lines or overlaps an earlier one.
 */
final class CellMap {
  static final int NONE = -1;

  private final int open;
  private final int[] cellOfTile = new int[Tiles.COUNT];
  private final List<Optional<Area>> areas = new ArrayList<>();

  CellMap(Region region) {
    open = region.openCount();
    Arrays.fill(cellOfTile, NONE);
    BitSet taken = new BitSet(Tiles.COUNT);
    for (Cell cell : region.cells()) {
      Optional<Area> area = Area.of(cell.bounds()).filter(tiles -> take(tiles, taken));
      area.ifPresent(tiles -> tiles.fill(cellOfTile, areas.size()));
      areas.add(area);
    }
  }

  private static boolean take(Area area, BitSet taken) {
    for (int z = area.z0(); z < area.z1(); z++) {
      int next = taken.nextSetBit(Tiles.index(area.x0(), z));
      if (next >= 0 && next < Tiles.index(area.x1(), z)) {
        return false;
      }
    }
    for (int z = area.z0(); z < area.z1(); z++) {
      taken.set(Tiles.index(area.x0(), z), Tiles.index(area.x1(), z));
    }
    return true;
  }

  int count() {
    return areas.size();
  }

  int openCount() {
    return open;
  }

  Optional<Area> area(int cell) {
    return areas.get(cell);
  }

  /** Returns the cell on a tile, or {@link #NONE}. */
  int cellAt(int tile) {
    return cellOfTile[tile];
  }

  /** Returns the open cell on a tile, or {@link #NONE}. */
  int openCellAt(int tile) {
    return cellOfTile[tile] < open ? cellOfTile[tile] : NONE;
  }
}
