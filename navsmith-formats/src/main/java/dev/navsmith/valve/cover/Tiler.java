package dev.navsmith.valve.cover;

import static dev.navsmith.valve.cover.Cells.EAST;
import static dev.navsmith.valve.cover.Cells.NORTH;
import static dev.navsmith.valve.cover.Cells.SOUTH;
import static dev.navsmith.valve.cover.Cells.WEST;

import dev.navsmith.mesh.Tags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Merges the kept cells into rectangles, largest first, as far as they are alike and four corner
 * heights fit them.
 */
final class Tiler {
  /**
   * How far a rectangle may be off the ground at the centre of a cell. Two such errors stay within
   * a step.
   */
  static final double HEIGHT_TOLERANCE = 8;

  private static final int LARGEST_SEED = 32;

  /**
   * Bots steer by the centres of areas, so one that is longer than this many cells is at most 3 to
   * 1.
   */
  private static final int ANY_SHAPE_UP_TO = 8;

  private static final int LONGEST_RATIO = 3;

  private final Cells cells;
  private final Ground ground;
  private final Block block;
  private final List<Kind> kinds = new ArrayList<>();
  private final int[] kindOf;
  private final float[] heights;
  private final int[] rectangleOf;
  private final List<Cover.Rectangle> rectangles = new ArrayList<>();

  /** What the cells of one rectangle have in common. */
  private record Kind(List<String> tags, boolean narrow) {}

  Tiler(Cells cells, Ground ground, Predicate<String> tagMatters) {
    this.cells = cells;
    this.ground = ground;
    block = new Block(cells);
    kindOf = new int[cells.count()];
    heights = new float[cells.count()];
    rectangleOf = new int[cells.count()];
    Arrays.fill(rectangleOf, -1);
    int[] order = Arrays.stream(cells.inReadingOrder()).filter(ground::isKept).toArray();
    survey(order, tagMatters);
    Trim trim = new Trim(cells, ground);
    for (int size = LARGEST_SEED; size >= 1; size /= 2) {
      for (int seed : order) {
        if (rectangleOf[seed] < 0
            && cells.isOnLattice(seed, Math.max(1, size / 4))
            && grow(seed, size)) {
          claim();
          rectangles.add(
              trim.rectangle(block, kinds.get(kindOf[seed]).tags, kinds.get(kindOf[seed]).narrow));
        }
      }
    }
  }

  List<Cover.Rectangle> rectangles() {
    return rectangles;
  }

  /** Returns the rectangle that covers a cell or stands for it. */
  int rectangleOf(int cell) {
    return rectangleOf[ground.owner(cell)];
  }

  /**
   * A cell has the tags of its centre. Low room counts anywhere in it, since a beam is enough to
   * stop a bot.
   */
  private void survey(int[] kept, Predicate<String> tagMatters) {
    Map<Kind, Integer> numbers = new HashMap<>();
    Map<List<String>, List<String>> filtered = new HashMap<>();
    for (int cell : kept) {
      List<String> tags =
          filtered.computeIfAbsent(
              cells.mesh.tags(cells.mainPolygon(cell)),
              all -> all.stream().filter(tagMatters).sorted().toList());
      if (!tags.contains(Tags.CROUCH)
          && cells.anyPolygon(cell, polygon -> cells.mesh.tags(polygon).contains(Tags.CROUCH))) {
        tags = Stream.concat(tags.stream(), Stream.of(Tags.CROUCH)).sorted().toList();
      }
      kindOf[cell] =
          numbers.computeIfAbsent(
              new Kind(tags, !cells.isFull(cell)),
              kind -> {
                kinds.add(kind);
                return kinds.size() - 1;
              });
      heights[cell] = (float) cells.nearest(cell, cells.centreX(cell), cells.centreY(cell)).z();
    }
  }

  /**
   * Makes the block a square of a size, and then as large as it can get. Says whether there is such
   * a square.
   */
  private boolean grow(int seed, int size) {
    IntPredicate usable =
        cell -> ground.isKept(cell) && rectangleOf[cell] < 0 && kindOf[cell] == kindOf[seed];
    block.start(seed);
    for (int i = 1; i < size; i++) {
      if (!block.extend(EAST, usable) || !block.extend(SOUTH, usable)) {
        return false;
      }
    }
    if (size > 1 && !fits()) {
      return false;
    }
    BitSet stuck = new BitSet();
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int side : new int[] {WEST, NORTH, EAST, SOUTH}) {
        if (!stuck.get(side)
            && block.depth(side) < Math.max(ANY_SHAPE_UP_TO, LONGEST_RATIO * block.length(side))) {
          stuck.set(side, !extendIfItFits(side, usable));
          grew |= !stuck.get(side);
        }
      }
    }
    return true;
  }

  private boolean extendIfItFits(int side, IntPredicate usable) {
    if (!block.extend(side, usable)) {
      return false;
    }
    boolean fits = fits();
    if (!fits) {
      block.retract(side);
    }
    return fits;
  }

  private boolean fits() {
    double northWest = cornerHeight(WEST, NORTH);
    double northEast = cornerHeight(EAST, NORTH);
    double southEast = cornerHeight(EAST, SOUTH);
    double southWest = cornerHeight(WEST, SOUTH);
    int columns = block.length(NORTH);
    int rows = block.length(WEST);
    for (int row = 0; row < rows; row++) {
      double west = northWest + (row + 0.5) / rows * (southWest - northWest);
      double east = northEast + (row + 0.5) / rows * (southEast - northEast);
      for (int column = 0; column < columns; column++) {
        if (Math.abs(
                west + (column + 0.5) / columns * (east - west) - heights[block.cell(column, row)])
            > HEIGHT_TOLERANCE) {
          return false;
        }
      }
    }
    return true;
  }

  private double cornerHeight(int sideX, int sideY) {
    int cell = block.corner(sideX, sideY);
    return cells.height(cell, cells.line(cell, sideX), cells.line(cell, sideY));
  }

  private void claim() {
    for (int row = 0; row < block.length(WEST); row++) {
      for (int column = 0; column < block.length(NORTH); column++) {
        rectangleOf[block.cell(column, row)] = rectangles.size();
      }
    }
  }
}
