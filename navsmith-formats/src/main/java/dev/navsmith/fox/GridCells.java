package dev.navsmith.fox;

import dev.navsmith.io.Vec3f;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives a file's grid from the boxes of its segments. */
final class GridCells {
  /** The cells of a tile's grid, and the smallest that a stand-alone file gets. */
  private static final int CELL_METRES = 10;

  private static final int TILE_CELLS = 13;
  private static final int MOST_CELLS_ACROSS = 32;

  /** How far, in metres, a new slab reaches below and above the mesh. */
  private static final int MARGIN = 32;

  /** Real grids list a few thousand segments. */
  private static final long MOST_LISTED = 4_000_000;

  private final Lattice lattice;
  private final List<Group> groups;
  private final Point low;
  private final Point high;

  GridCells(Lattice lattice, List<Group> groups) {
    this.lattice = lattice;
    this.groups = groups;
    Point min = new Point(Point.MOST, Point.MOST, Point.MOST);
    Point max = Point.ZERO;
    for (Group group : groups) {
      for (Segment segment : group.segments()) {
        if (!segment.faces().isEmpty()) {
          min = min.min(segment.min());
          max = max.max(segment.max());
        }
      }
    }
    low = min.min(max);
    high = max;
  }

  /** Returns the empty grid of a tile, with a slab from a height in metres. */
  static Grid ofTile(Lattice lattice, int bottom, int height) {
    Vec3f origin = new Vec3f(lattice.origin().x(), bottom, lattice.origin().z());
    return Grid.shaped(origin, TILE_CELLS, TILE_CELLS, CELL_METRES, height);
  }

  /** Returns the grid, with as much of a stored one's shape as holds the mesh. */
  Grid derive(@Nullable Grid stored) {
    Grid shape = stored != null && coversPlan(stored) ? stored : newShape();
    if (!coversHeight(shape)) {
      shape = withNewSlab(shape.countX(), shape.countZ(), shape.cellSize());
    }
    List<Grid.Cell> cells = new ArrayList<>(cells(shape));
    for (int i = 0; i < shape.cells().size(); i++) {
      Grid.Cell kept = shape.cells().get(i);
      if (kept.listsSameAs(cells.get(i)) && kept.hasHeightsOf(cells.get(i))) {
        cells.set(i, kept);
      }
    }
    return shape.with(isTop(shape.topY()) ? shape.topY() : high.y(), cells);
  }

  /** Says whether a grid starts at the file's origin and reaches over all segments in plan. */
  boolean coversPlan(Grid grid) {
    Point divisors = lattice.divisors();
    return grid.origin().x() == lattice.origin().x()
        && grid.origin().z() == lattice.origin().z()
        && grid.countY() == 1
        && grid.cellSize() > 0
        && !grid.isEmpty()
        && (double) grid.countX() * grid.cellSize() * divisors.x() >= high.x()
        && (double) grid.countZ() * grid.cellSize() * divisors.z() >= high.z();
  }

  boolean coversHeight(Grid grid) {
    return grid.origin().y() <= lattice.position(low).y()
        && (double) grid.origin().y() + grid.height() >= lattice.position(high).y();
  }

  /** The game's own generator sometimes stores one less. */
  boolean isTop(int topY) {
    return topY == high.y() || (topY > 0 && topY == high.y() - 1);
  }

  /** Lists each segment in the cells that its box meets, borders included. */
  List<Grid.Cell> cells(Grid shape) {
    List<Cell> cells =
        Stream.generate(Cell::new).limit((long) shape.countX() * shape.countZ()).toList();
    long width = (long) shape.cellSize() * lattice.divisors().x();
    long depth = (long) shape.cellSize() * lattice.divisors().z();
    long listed = 0;
    for (Group group : groups.stream().sorted(Comparator.comparingInt(Group::id)).toList()) {
      for (int number = 0; number < group.segments().size(); number++) {
        Segment segment = group.segments().get(number);
        long lastX = Math.min(shape.countX() - 1L, segment.max().x() / width);
        long lastZ = Math.min(shape.countZ() - 1L, segment.max().z() / depth);
        for (long z = (segment.min().z() - 1L) / depth;
            z <= lastZ && !segment.faces().isEmpty();
            z++) {
          for (long x = (segment.min().x() - 1L) / width; x <= lastX; x++, listed++) {
            cells
                .get((int) (Math.max(0, z) * shape.countX() + Math.max(0, x)))
                .add(group.id(), number, segment);
          }
        }
        if (listed > MOST_LISTED) {
          throw new NavsmithException("The grid would list over " + MOST_LISTED + " segments.");
        }
      }
    }
    return cells.stream().map(Cell::finish).toList();
  }

  private Grid newShape() {
    double x = (double) high.x() / lattice.divisors().x();
    double z = (double) high.z() / lattice.divisors().z();
    int size = Math.max(CELL_METRES, (int) (Math.max(x, z) / MOST_CELLS_ACROSS) + 1);
    return withNewSlab((int) (x / size) + 1, (int) (z / size) + 1, size);
  }

  private Grid withNewSlab(int countX, int countZ, int cellSize) {
    float bottom = (float) Math.floor(lattice.position(low).y() - MARGIN);
    int height = (int) Math.ceil(lattice.position(high).y() + MARGIN - bottom);
    Vec3f origin = new Vec3f(lattice.origin().x(), bottom, lattice.origin().z());
    return Grid.shaped(origin, countX, countZ, cellSize, height);
  }

  /** A cell while it is filled, group by group. */
  private static final class Cell {
    private final List<Grid.Listing> listings = new ArrayList<>();
    private final IntList segments = new IntList();
    private int group = Words.NONE;
    private int lowY = Point.MOST;
    private int highY;

    void add(int id, int number, Segment segment) {
      if (id != group) {
        endListing();
        group = id;
      }
      if (segments.isEmpty() || segments.get(segments.size() - 1) != number) {
        segments.add(number);
      }
      lowY = Math.min(lowY, segment.min().y());
      highY = Math.max(highY, segment.max().y());
    }

    Grid.Cell finish() {
      endListing();
      return new Grid.Cell(
          listings.isEmpty() ? 0 : lowY >> Byte.SIZE, highY >> Byte.SIZE, listings);
    }

    private void endListing() {
      if (!segments.isEmpty()) {
        listings.add(new Grid.Listing(group, segments.toArray()));
        segments.clear();
      }
    }
  }
}
