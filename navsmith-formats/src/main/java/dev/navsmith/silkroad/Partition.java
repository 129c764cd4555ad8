package dev.navsmith.silkroad;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Gives a region the cells that some blocked tiles call for. Cells that still fit keep their shape,
 * and as far as possible their number, since the neighbours' files hold those numbers.
 */
final class Partition {
  private static final int LONGEST_SIDE = 48;
  private static final int TAKEN = Integer.MIN_VALUE;

  private final Region region;
  private final CellMap old;

  /** Tiles may share a cell if they have the same kind: they agree in old cell and in state. */
  private final int[] kinds = new int[Tiles.COUNT];

  /** A new cell, and the number of the old one that it is a part of, if any. */
  private record Part(Area area, int source) {}

  private Partition(Region region, IntPredicate blocked) {
    this.region = region;
    old = new CellMap(region);
    Arrays.setAll(kinds, tile -> 2 * old.cellAt(tile) + (blocked.test(tile) ? 1 : 0));
  }

  /** Returns the region with new cells and tiles. Its edges are still the old ones. */
  static Region of(Region region, IntPredicate blocked) {
    Partition partition = new Partition(region, blocked);
    List<Part> open = new ArrayList<>();
    List<Part> closed = new ArrayList<>();
    for (int tile = 0; tile < Tiles.COUNT; tile++) {
      if (partition.kinds[tile] != TAKEN) {
        (blocked.test(tile) ? closed : open).add(partition.grow(tile));
      }
    }
    closed.sort(Comparator.comparingInt(Part::source));
    List<Part> parts = Stream.concat(numbered(open).stream(), closed.stream()).toList();
    int[] cellOfTile = new int[Tiles.COUNT];
    for (int cell = 0; cell < parts.size(); cell++) {
      parts.get(cell).area.fill(cellOfTile, cell);
    }
    return region
        .withCells(open.size(), parts.stream().map(partition::cell).toList())
        .withTiles(region.tiles().with(Grid.of(tile -> cellOfTile[tile]), blocked));
  }

  /** Grows a rectangle from its south-west tile, by a column and a row in turn. */
  private Part grow(int tile) {
    int kind = kinds[tile];
    int source = old.cellAt(tile);
    int longest = source == CellMap.NONE ? LONGEST_SIDE : Tiles.PER_SIDE;
    int x0 = Tiles.x(tile);
    int z0 = Tiles.z(tile);
    int x1 = x0 + 1;
    int z1 = z0 + 1;
    boolean east = true;
    boolean north = true;
    while (east || north) {
      east = east && x1 < Math.min(x0 + longest, Tiles.PER_SIDE) && isAll(kind, x1, z0, x1 + 1, z1);
      x1 += east ? 1 : 0;
      north =
          north && z1 < Math.min(z0 + longest, Tiles.PER_SIDE) && isAll(kind, x0, z1, x1, z1 + 1);
      z1 += north ? 1 : 0;
    }
    Area area = new Area(x0, z0, x1, z1);
    area.fill(kinds, TAKEN);
    return new Part(area, source);
  }

  private boolean isAll(int kind, int x0, int z0, int x1, int z1) {
    for (int z = z0; z < z1; z++) {
      for (int x = x0; x < x1; x++) {
        if (kinds[Tiles.index(x, z)] != kind) {
          return false;
        }
      }
    }
    return true;
  }

  /** Leaves each old number with a part of its cell, and fills the free ones with the others. */
  private static List<Part> numbered(List<Part> parts) {
    Map<Integer, Part> heirs = new HashMap<>();
    Deque<Part> others = new ArrayDeque<>();
    for (Part part : parts) {
      boolean fits = part.source != CellMap.NONE && part.source < parts.size();
      if (!fits || heirs.putIfAbsent(part.source, part) != null) {
        others.add(part);
      }
    }
    List<Part> numbered = new ArrayList<>();
    for (int cell = 0; cell < parts.size(); cell++) {
      numbered.add(Objects.requireNonNullElseGet(heirs.get(cell), others::remove));
    }
    return numbered;
  }

  /** A part lists the objects of the cells that were there. Too many do no harm. */
  private Cell cell(Part part) {
    Rect rect = part.area.rect();
    if (part.source != CellMap.NONE) {
      Cell source = region.cells().get(part.source);
      return old.area(part.source).orElseThrow().equals(part.area)
          ? source
          : new Cell(rect, source.objects());
    }
    return new Cell(
        rect,
        region.cells().stream()
            .limit(Tiles.COUNT)
            .filter(cell -> cell.bounds().overlaps(rect))
            .flatMap(cell -> cell.objects().stream())
            .distinct()
            .sorted()
            .toList());
  }
}
