package dev.navsmith.valve.cover;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.IntList;
import dev.navsmith.util.UnionFind;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The ground in each square of the grid. A cell is the pieces of one square that can be walked
 * among without leaving it, so each storey has its own, and so has each side of a thin wall.
 */
final class Cells {
  // Directions, which also number the sides of a box. The opposite of d is d ^ 2.
  static final int WEST = 0;
  static final int NORTH = 1;
  static final int EAST = 2;
  static final int SOUTH = 3;

  final NavMesh mesh;
  final double grid;

  /** Pairs of cells: one can walk from the first into the second, but not back. */
  final IntList oneWay = new IntList();

  private final Pieces pieces;
  private final int[] cellOf;
  private final int[] polygonOf;
  private final Buckets piecesOf;
  private final int[] columns;
  private final int[] rows;
  private final float[] boxes;
  private final int[] centrePolygons;
  private final Buckets contacts;
  private final int[] contactEnds;

  Cells(Pieces pieces) {
    this.pieces = pieces;
    mesh = pieces.mesh;
    grid = pieces.grid;
    cellOf = join(pieces);
    int count = Arrays.stream(cellOf).max().orElse(-1) + 1;
    polygonOf = new int[cellOf.length];
    piecesOf = Buckets.of(cellOf, count);
    columns = new int[count];
    rows = new int[count];
    boxes = new float[4 * count];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = i % 4 < EAST ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
    }
    centrePolygons = new int[count];
    Arrays.fill(centrePolygons, -1);
    pieces.forEach(this::add);
    contactEnds = findContacts();
    contacts = Buckets.of(contactEnds, count);
  }

  private static int[] join(Pieces pieces) {
    long[] squares = new long[pieces.count()];
    pieces.forEach(
        (piece, polygon, column, row, xs) -> squares[piece] = ((long) row << 32) + column);
    UnionFind cells = new UnionFind(squares.length);
    pieces.forEachContact(
        (from, to, bothWays) -> {
          if (bothWays && squares[from] == squares[to]) {
            cells.union(from, to);
          }
        });
    return cells.labels();
  }

  private void add(int piece, int polygon, int column, int row, Pieces.Span xs) {
    int cell = cellOf[piece];
    polygonOf[piece] = polygon;
    columns[cell] = column;
    rows[cell] = row;
    include(cell, WEST, xs);
    include(cell, NORTH, pieces.extent(polygon, false, line(cell, WEST), line(cell, EAST)));
    if (centrePolygons[cell] < 0 && mesh.index().holds(polygon, centreX(cell), centreY(cell))) {
      centrePolygons[cell] = polygon;
    }
  }

  private void include(int cell, int lowSide, Pieces.Span span) {
    double low = line(cell, lowSide);
    int at = 4 * cell + lowSide;
    boxes[at] = (float) Math.min(boxes[at], Math.max(low, Math.min(low + grid, span.least())));
    boxes[at + 2] =
        (float) Math.max(boxes[at + 2], Math.max(low, Math.min(low + grid, span.most())));
  }

  /**
   * Returns the two cells of each contact that can be walked both ways, and collects the others.
   */
  private int[] findContacts() {
    IntList ends = new IntList();
    pieces.forEachContact(
        (from, to, bothWays) -> {
          if (cellOf[from] != cellOf[to]) {
            IntList list = bothWays ? ends : oneWay;
            list.add(cellOf[from]);
            list.add(cellOf[to]);
          }
        });
    return ends.toArray();
  }

  int count() {
    return columns.length;
  }

  /** Returns the cell of a point on a polygon. */
  int at(int polygon, Vec3 point) {
    return cellOf[pieces.at(polygon, point.x(), point.y())];
  }

  /** Says whether a cell's ground takes in the centre of its square. */
  boolean isFull(int cell) {
    return centrePolygons[cell] >= 0;
  }

  /** Returns the polygon at a cell's centre, or else its first. */
  int mainPolygon(int cell) {
    return isFull(cell)
        ? centrePolygons[cell]
        : polygonOf[piecesOf.items()[piecesOf.first()[cell]]];
  }

  boolean anyPolygon(int cell, IntPredicate test) {
    for (int i = piecesOf.first()[cell]; i < piecesOf.first()[cell + 1]; i++) {
      if (test.test(polygonOf[piecesOf.items()[i]])) {
        return true;
      }
    }
    return false;
  }

  /** Visits the cells that can be walked into and back from. One may come more than once. */
  void forEachNeighbour(int cell, IntConsumer visitor) {
    for (int i = contacts.first()[cell]; i < contacts.first()[cell + 1]; i++) {
      visitor.accept(contactEnds[contacts.items()[i] ^ 1]);
    }
  }

  /** Returns a neighbour in the next square in a direction that passes a test, or -1. */
  int neighbour(int cell, int direction, IntPredicate test) {
    int column = columns[cell] + stepX(direction);
    int row = rows[cell] + stepY(direction);
    for (int i = contacts.first()[cell]; i < contacts.first()[cell + 1]; i++) {
      int other = contactEnds[contacts.items()[i] ^ 1];
      if (columns[other] == column && rows[other] == row && test.test(other)) {
        return other;
      }
    }
    return -1;
  }

  /** Says whether a cell's column and row are both multiples of a number. */
  boolean isOnLattice(int cell, int spacing) {
    return columns[cell] % spacing == 0 && rows[cell] % spacing == 0;
  }

  /** Returns the cells by row and then by column. */
  int[] inReadingOrder() {
    int[] byColumn = sortedBy(columns, IntStream.range(0, count()).toArray());
    return sortedBy(rows, byColumn);
  }

  private static int[] sortedBy(int[] keys, int[] cells) {
    int least = Arrays.stream(keys).min().orElse(0);
    int range = Arrays.stream(keys).max().orElse(0) - least + 1;
    int[] order =
        Buckets.of(Arrays.stream(cells).map(cell -> keys[cell] - least).toArray(), range).items();
    return Arrays.stream(order).map(i -> cells[i]).toArray();
  }

  /** Returns the x or y of a side of a cell's square. */
  double line(int cell, int side) {
    return grid * ((side % 2 == 0 ? columns[cell] : rows[cell]) + (side < EAST ? 0 : 1));
  }

  /** Returns the x or y up to which a cell's ground reaches on a side. */
  double reach(int cell, int side) {
    return boxes[4 * cell + side];
  }

  double centreX(int cell) {
    return (columns[cell] + 0.5) * grid;
  }

  double centreY(int cell) {
    return (rows[cell] + 0.5) * grid;
  }

  /** Returns the point of a cell's polygons that is nearest in plan to a point. */
  Vec3 nearest(int cell, double x, double y) {
    Vec3 best = Vec3.ZERO;
    double least = Double.POSITIVE_INFINITY;
    for (int i = piecesOf.first()[cell]; i < piecesOf.first()[cell + 1] && least > 0; i++) {
      Vec3 point = mesh.index().closest(polygonOf[piecesOf.items()[i]], x, y).point();
      double distance = Plane.distance(point.x(), point.y(), x, y);
      if (distance < least) {
        least = distance;
        best = point;
      }
    }
    return best;
  }

  /**
   * Returns the height of a cell's ground at a point that is moved a hair into its square, where a
   * step may end.
   */
  double height(int cell, double x, double y) {
    double hair = 1e-6;
    return nearest(
            cell,
            x + Math.signum(centreX(cell) - x) * hair,
            y + Math.signum(centreY(cell) - y) * hair)
        .z();
  }

  static int stepX(int direction) {
    return direction % 2 == 0 ? direction - 1 : 0;
  }

  static int stepY(int direction) {
    return direction % 2 == 0 ? 0 : direction - 2;
  }
}
