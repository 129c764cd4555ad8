package dev.navsmith.bake;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.DoubleList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A level to test with, in metres with Z up. */
final class Scene {
  private static final int[][] FACES = {
    {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 2, 3, 1}
  };

  private final Soup.Builder soup = new Soup.Builder();

  /** Returns a small person who neither crouches nor leaps, on a fine grid. */
  static BakeSettings.Builder person() {
    return BakeSettings.builder()
        .agentHeight(1.8)
        .agentRadius(0.4)
        .maxClimb(0.4)
        .cellSize(0.2)
        .cellHeight(0.05);
  }

  /** Returns the heights of a mesh over a point, from the lowest up, each once. */
  static List<Double> heights(NavMesh mesh, double x, double y) {
    Set<Double> heights = new TreeSet<>();
    mesh.index()
        .forEachAt(
            x, y, polygon -> heights.add(Math.round(1000 * mesh.heightAt(polygon, x, y)) / 1000.0));
    return List.copyOf(heights);
  }

  static List<String> tags(NavMesh mesh, double x, double y) {
    return mesh.tags(mesh.index().nearest(new Vec3(x, y, 0)).orElseThrow().polygon());
  }

  Scene named(String group, String material) {
    soup.label(new Soup.Label(group, material));
    return this;
  }

  /** Adds a face with vertices of its own: x, y and z of each. */
  Scene face(double... corners) {
    soup.face(
        IntStream.range(0, corners.length / 3)
            .map(i -> soup.vertex(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]))
            .toArray());
    return this;
  }

  Scene floor(double x0, double y0, double x1, double y1, double z) {
    return slope(x0, y0, x1, y1, z, z);
  }

  /** Adds a rectangle that goes from one height in the west to another in the east. */
  Scene slope(double x0, double y0, double x1, double y1, double west, double east) {
    return face(x0, y0, west, x1, y0, east, x1, y1, east, x0, y1, west);
  }

  Scene box(double x0, double y0, double x1, double y1, double z0, double z1) {
    return box(
        Box.between(new Vec3(x0, y0, z0), new Vec3(x1, y1, z1)), FACES.length, corner -> corner);
  }

  /** Adds a box of loose faces, with its corners moved. The bottom is the sixth face. */
  Scene box(Box box, int faces, UnaryOperator<Vec3> move) {
    for (int face = 0; face < faces; face++) {
      DoubleList corners = new DoubleList();
      for (int i : FACES[face]) {
        Vec3 corner =
            move.apply(
                new Vec3(
                    ((i & 1) == 0 ? box.min() : box.max()).x(),
                    ((i & 2) == 0 ? box.min() : box.max()).y(),
                    (i < 4 ? box.min() : box.max()).z()));
        corners.add(corner.x(), corner.y(), corner.z());
      }
      face(corners.toArray());
    }
    return this;
  }

  Soup soup() {
    return soup.build(Frame.Z_UP);
  }

  NavMesh bake(BakeSettings.Builder settings) {
    return Baker.bake(soup(), settings.build(), Job.standard());
  }
}
