package dev.navsmith.shape;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import java.util.Arrays;

/** Numbers points so that those within a tolerance of an earlier one get its number. */
final class Welder {
  /** A cell is so much wider than the tolerance that most points need look in one cell only. */
  private static final double CELL_IN_TOLERANCES = 32;

  /** Keeps round coordinates away from the borders of cells. */
  private static final double CELL_OFFSET = 0.37;

  private final double tolerance;
  private final DoubleList coordinates = new DoubleList();
  private final IntList nextInBucket = new IntList();
  private int[] buckets = {-1};

  /** Starts with no points. The tolerance is above 0. */
  Welder(double tolerance) {
    this.tolerance = tolerance;
  }

  int add(Vec3 point) {
    Vec3 low = cell(point, -tolerance);
    Vec3 high = cell(point, tolerance);
    for (int corner = 0; corner < (low.equals(high) ? 1 : 8); corner++) {
      int bucket =
          bucket(
              (corner & 1) == 0 ? low.x() : high.x(),
              (corner & 2) == 0 ? low.y() : high.y(),
              (corner & 4) == 0 ? low.z() : high.z());
      for (int known = buckets[bucket]; known >= 0; known = nextInBucket.get(known)) {
        if (point(known).distanceTo(point) <= tolerance) {
          return known;
        }
      }
    }
    coordinates.add(point.x(), point.y(), point.z());
    nextInBucket.add(-1);
    int unfiled = count() - 1;
    if (count() > buckets.length) {
      buckets = new int[4 * buckets.length];
      Arrays.fill(buckets, -1);
      unfiled = 0;
    }
    for (; unfiled < count(); unfiled++) {
      file(unfiled);
    }
    return count() - 1;
  }

  int count() {
    return nextInBucket.size();
  }

  Vec3 point(int number) {
    return new Vec3(
        coordinates.get(3 * number),
        coordinates.get(3 * number + 1),
        coordinates.get(3 * number + 2));
  }

  private void file(int number) {
    Vec3 cell = cell(point(number), 0);
    int bucket = bucket(cell.x(), cell.y(), cell.z());
    nextInBucket.set(number, buckets[bucket]);
    buckets[bucket] = number;
  }

  private Vec3 cell(Vec3 point, double shift) {
    return new Vec3(cell(point.x() + shift), cell(point.y() + shift), cell(point.z() + shift));
  }

  private double cell(double coordinate) {
    return Math.floor(coordinate / (CELL_IN_TOLERANCES * tolerance) + CELL_OFFSET);
  }

  private int bucket(double x, double y, double z) {
    int plan = Long.hashCode(Pairs.of(Double.hashCode(x), Double.hashCode(y)));
    return Long.hashCode(Pairs.of(plan, Double.hashCode(z))) & (buckets.length - 1);
  }
}
