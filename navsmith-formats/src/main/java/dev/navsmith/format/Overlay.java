package dev.navsmith.format;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.Internal;

/**
 * Something that a format shows besides its polygons, such as a graph or ladders.
 *
 * @param name lower case with hyphens, as {@code --layer} takes it
 * @param shape what its points make
 * @param coordinates x, y, z of each point, in the game's coordinates. Do not change them.
 */
public record Overlay(String name, Shape shape, double[] coordinates) {
  /** What the points of an overlay make. */
  public enum Shape {
    /** Each point is a mark. */
    POINTS,
    /** Each two points are a line. */
    LINES,
    /** Each three points are a triangle. */
    TRIANGLES
  }

  /** Returns the number of points. */
  public int pointCount() {
    return coordinates.length / 3;
  }

  /** Returns a point. */
  public Vec3 point(int index) {
    return new Vec3(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
  }

  /** Collects an overlay. */
  @Internal
  public static final class Builder {
    private final String name;
    private final Shape shape;
    private final DoubleList coordinates = new DoubleList();

    public Builder(String name, Shape shape) {
      this.name = name;
      this.shape = shape;
    }

    /** Adds one mark, line or triangle, unless a point of it is not finite. */
    public Builder add(Vec3... points) {
      for (Vec3 point : points) {
        if (!point.isFinite()) {
          return this;
        }
      }
      for (Vec3 point : points) {
        coordinates.add(point.x(), point.y(), point.z());
      }
      return this;
    }

    public Overlay build() {
      return new Overlay(name, shape, coordinates.toArray());
    }
  }
}
