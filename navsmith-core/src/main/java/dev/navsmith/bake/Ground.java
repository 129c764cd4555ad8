package dev.navsmith.bake;

import dev.navsmith.geometry.Plane;

/** The sampled heights on and next to one sheet. Where sheets meet, they get the same answers. */
final class Ground {
  /** No point of a simplified outline is farther from a cell of its sheet. */
  private static final int FARTHEST = 3;

  private final Floor floor;
  private final int sheet;
  private final float tolerance;

  Ground(Floor floor, int sheet) {
    this.floor = floor;
    this.sheet = sheet;
    tolerance = floor.grid().tolerance;
  }

  /** Returns the height of a cell of the sheet, or NaN. */
  float ofCell(int x, int y) {
    return floor.heightOf(sheet, x, y);
  }

  /** Returns the height at any point of the sheet, blended from the four cells around it. */
  float at(double x, double y) {
    float nearest = nearest(x, y);
    int west = Grid.floor(x - 0.5);
    int south = Grid.floor(y - 0.5);
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < 4; i++) {
      int column = west + (i & 1);
      int row = south + (i >> 1);
      float height = floor.heightNear(column, row, nearest);
      if (!Float.isNaN(height)) {
        double weight = (1 - Math.abs(column + 0.5 - x)) * (1 - Math.abs(row + 0.5 - y));
        sum += weight * height;
        weights += weight;
      }
    }
    return weights > 0 ? (float) (sum / weights) : nearest;
  }

  /**
   * Says whether a surface may pass a cell at a height that is not the ground's. Beside a step it
   * may be anywhere between the two levels, since the grid knows a step's place only to a cell.
   */
  boolean excuses(int x, int y, float ground, double surface) {
    float low = ground;
    float high = ground;
    for (int i = 0; i < 4; i++) {
      int dx = i == 3 ? 0 : 1;
      int dy = i == 3 ? 1 : i - 1;
      float one = heightBeside(x + dx, y + dy, ground);
      float other = heightBeside(x - dx, y - dy, ground);
      if (Math.abs(one + other - 2 * ground) > 1.5 * tolerance) {
        low = Math.min(low, Math.min(one, other));
        high = Math.max(high, Math.max(one, other));
      }
    }
    return surface >= low - tolerance && surface <= high + tolerance;
  }

  private float heightBeside(int x, int y, float ground) {
    float height = floor.heightNear(x, y, ground);
    return Float.isNaN(height) ? ground : height;
  }

  private float nearest(double x, double y) {
    int column = Grid.floor(x);
    int row = Grid.floor(y);
    float nearest = ofCell(column, row);
    for (int reach = 1; Float.isNaN(nearest) && reach <= FARTHEST; reach++) {
      double least = Double.POSITIVE_INFINITY;
      for (int cellY = row - reach; cellY <= row + reach; cellY++) {
        for (int cellX = column - reach; cellX <= column + reach; cellX++) {
          double distance = Plane.distance(x, y, cellX + 0.5, cellY + 0.5);
          if (distance < least && floor.has(sheet, cellX, cellY)) {
            least = distance;
            nearest = ofCell(cellX, cellY);
          }
        }
      }
    }
    return nearest;
  }
}
