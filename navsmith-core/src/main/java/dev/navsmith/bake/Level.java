package dev.navsmith.bake;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Soup;
import dev.navsmith.shape.SoupTriangles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A level as triangles in grid space: which are ground, which bound a solid, and where they lie.
 */
final class Level {
  /** The kind of a triangle that is too steep to walk on, or faces down. */
  static final short STEEP = -1;

  /** Lets a slope of exactly the allowed angle pass. */
  private static final double ROUNDING = 1e-6;

  private final BakeSettings settings;
  private final Frame frame;
  private final double leastUpward;
  private final Box bounds;
  private final Grid grid;
  private final double[] points;
  private final int[] corners;
  private final short[] kinds;
  private final NameTags names;
  private final Shells shells;
  private final int[][] byTile;

  Level(Soup soup, BakeSettings settings, Job job) {
    this.settings = settings;
    frame = soup.frame();
    leastUpward = Math.cos(Math.toRadians(settings.maxSlope)) - ROUNDING;
    long count = IntStream.range(0, soup.faceCount()).mapToLong(f -> soup.cornerCount(f) - 2).sum();
    job.require(Limit.TRIANGLES, (double) count, "The level");
    SoupTriangles triangles = SoupTriangles.of(soup);
    if (triangles.count() == 0) {
      throw new NavsmithException("The level has no faces, so there is nothing to bake.");
    }
    corners = facingAsInPlan(triangles.vertices());
    bounds = bounds(soup);
    grid = new Grid(bounds, settings, job);
    points = points(soup);
    IntFunction<Soup.Label> labels = triangle -> soup.label(triangles.faces()[triangle]);
    BitSet ground = new BitSet();
    for (int triangle = 0; triangle < triangles.count(); triangle++) {
      Vec3 normal = normal(triangle);
      ground.set(triangle, isWalkable(normal.z(), normal.length()));
    }
    names = new NameTags(ground, labels, settings.nameTags);
    kinds = new short[triangles.count()];
    for (int triangle = 0; triangle < kinds.length; triangle++) {
      kinds[triangle] = ground.get(triangle) ? names.kind(labels.apply(triangle)) : STEEP;
    }
    shells = new Shells(points, corners, grid);
    if (!settings.hollow) {
      shells.find(labels);
    }
    byTile = sortIntoTiles(job);
  }

  BakeSettings settings() {
    return settings;
  }

  Frame frame() {
    return frame;
  }

  /** Returns the box around all faces, in plan space. */
  Box bounds() {
    return bounds;
  }

  Grid grid() {
    return grid;
  }

  NameTags names() {
    return names;
  }

  int triangleCount() {
    return kinds.length;
  }

  /** Returns the vertex at a corner, from 0 to 2. Ground runs counter-clockwise. */
  int vertex(int triangle, int corner) {
    return corners[3 * triangle + corner];
  }

  double x(int vertex) {
    return points[3 * vertex];
  }

  double y(int vertex) {
    return points[3 * vertex + 1];
  }

  double height(int vertex) {
    return points[3 * vertex + 2];
  }

  /** Returns {@link #STEEP}, or else a kind of ground of the {@link NameTags}. */
  short kind(int triangle) {
    return kinds[triangle];
  }

  Shells shells() {
    return shells;
  }

  /** Returns a triangle's normal in plan space, as long as twice its area. */
  Vec3 normal(int triangle) {
    int a = vertex(triangle, 0);
    return side(a, vertex(triangle, 1)).cross(side(a, vertex(triangle, 2)));
  }

  /** Says whether a face is level enough, given its normal's upward part and length. */
  boolean isWalkable(double upward, double length) {
    return upward > 0 && upward >= length * leastUpward;
  }

  /** Returns the triangles that may reach into a tile or its margin, in order. */
  int[] trianglesOf(Window tile) {
    return byTile[grid.tileAt(tile.x0(), tile.y0())];
  }

  /** Returns the triangles that may reach into any window of the grid, in order. */
  int[] trianglesNear(Window window) {
    IntStream.Builder tiles = IntStream.builder();
    forEachTile(window, tiles);
    return tiles.build().flatMap(tile -> Arrays.stream(byTile[tile])).sorted().distinct().toArray();
  }

  private Vec3 side(int from, int to) {
    double cell = settings.cellSize;
    return new Vec3((x(to) - x(from)) * cell, (y(to) - y(from)) * cell, height(to) - height(from));
  }

  /** Plan space mirrors a left-handed level, which would turn its faces over. */
  private int[] facingAsInPlan(int[] vertices) {
    for (int at = 0; frame.leftHanded() && at < vertices.length; at += 3) {
      int first = vertices[at];
      vertices[at] = vertices[at + 1];
      vertices[at + 1] = first;
    }
    return vertices;
  }

  private Box bounds(Soup soup) {
    Box box = Box.EMPTY;
    for (int vertex : corners) {
      Vec3 point = soup.position(vertex);
      box = box.contains(point) ? box : box.including(point);
    }
    return frame.toPlan(box);
  }

  private double[] points(Soup soup) {
    double[] all = new double[3 * soup.vertexCount()];
    for (int vertex = 0; vertex < soup.vertexCount(); vertex++) {
      Vec3 point = grid.toGrid(frame.toPlan(soup.position(vertex)));
      all[3 * vertex] = point.x();
      all[3 * vertex + 1] = point.y();
      all[3 * vertex + 2] = point.z();
    }
    return all;
  }

  private int[][] sortIntoTiles(Job job) {
    int[] counts = new int[grid.tileCount()];
    long entries = 0;
    for (int triangle = 0; triangle < kinds.length; triangle++) {
      entries += forEachTile(reach(triangle), tile -> counts[tile]++);
      if (triangle % Grid.TILE == 0) {
        job.require(Limit.TRIANGLES, entries / 4.0, "Cut into tiles, the level");
      }
    }
    int[][] lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int triangle = kinds.length - 1; triangle >= 0; triangle--) {
      int number = triangle;
      forEachTile(reach(triangle), tile -> lists[tile][--counts[tile]] = number);
    }
    return lists;
  }

  /** Returns the cells that a triangle bears on. */
  private Window reach(int triangle) {
    int a = vertex(triangle, 0);
    int b = vertex(triangle, 1);
    int c = vertex(triangle, 2);
    int margin = grid.margin();
    return new Window(
        Math.min((int) x(a), Math.min((int) x(b), (int) x(c))) - margin,
        Math.min((int) y(a), Math.min((int) y(b), (int) y(c))) - margin,
        Math.max((int) x(a), Math.max((int) x(b), (int) x(c))) + margin + 1,
        Math.max((int) y(a), Math.max((int) y(b), (int) y(c))) + margin + 1);
  }

  /** Visits the tiles that a window meets, and returns how many they are. */
  private int forEachTile(Window window, IntConsumer visitor) {
    Window cells = window.within(grid.all());
    int count = 0;
    for (int y = cells.y0() & -Grid.TILE; y < cells.y1(); y += Grid.TILE) {
      for (int x = cells.x0() & -Grid.TILE; x < cells.x1(); x += Grid.TILE) {
        visitor.accept(grid.tileAt(x, y));
        count++;
      }
    }
    return count;
  }
}
