package dev.navsmith.query;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.mesh.Tags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Small meshes of two storeys with all that makes a search hard: T-junctions, points in line,
 * one-way and overlapping portals, polygons of no area, and links.
 */
final class RandomMesh {
  private static final int SIZE = 8;

  private record Shape(int storey, int[][] corners) {}

  private final Random random;
  private final double angle;
  private final boolean tidy;
  private final List<Shape> shapes = new ArrayList<>();
  private final MeshBuilder out = NavMesh.builder(Frame.Z_UP);

  final NavMesh mesh;

  /**
   * Every other mesh is turned, so that nothing is exactly in line; every third is one plain floor.
   */
  RandomMesh(int seed) {
    random = new Random(new Random(seed).nextLong());
    angle = seed % 2 == 0 ? 0 : random.nextDouble();
    tidy = seed % 3 == 0;
    for (int storey = 0; storey < (tidy ? 1 : 2); storey++) {
      divide(storey, 0, 0, SIZE, SIZE);
    }
    for (Shape shape : shapes) {
      out.tags(random.nextInt(4) == 0 ? List.of(Tags.WATER) : List.of());
      out.polygon(
          0,
          Arrays.stream(shape.corners)
              .mapToInt(c -> out.vertex(point(c[0], c[1], shape.storey)))
              .toArray());
    }
    for (int one = 0; one < shapes.size(); one++) {
      for (int other = 0; other < one; other++) {
        join(one, other);
      }
    }
    for (int links = tidy ? 0 : random.nextInt(4); links > 0; links--) {
      Spot from = spot();
      Spot to = spot();
      if (from.point().distanceTo(to.point()) > 0.1) {
        out.link(
            new Link(
                from.polygon(), to.polygon(), from.point(), to.point(), Link.Kind.JUMP, List.of()));
      }
    }
    mesh = out.build();
  }

  /** Returns a spot, often on an edge or a corner. */
  Spot spot() {
    int polygon = random.nextInt(shapes.size());
    Shape shape = shapes.get(polygon);
    double x = shape.corners[0][0];
    double y = shape.corners[0][1];
    for (int[] corner : shape.corners) {
      double share = random.nextInt(3) / 2.0 * (random.nextBoolean() ? 1 : random.nextDouble());
      x += share * (corner[0] - x);
      y += share * (corner[1] - y);
    }
    return new Spot(polygon, point(x, y, shape.storey));
  }

  private Vec3 point(double x, double y, int storey) {
    return new Vec3(
        x * Math.cos(angle) - y * Math.sin(angle),
        x * Math.sin(angle) + y * Math.cos(angle),
        3 * storey);
  }

  private void divide(int storey, int x0, int y0, int x1, int y1) {
    boolean wide = x1 - x0 > y1 - y0;
    int span = Math.max(x1 - x0, y1 - y0);
    if (span > 1 + random.nextInt(tidy ? 2 : 5) && x0 < x1 && y0 < y1) {
      int cut = !tidy && random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(span - 1);
      divide(storey, x0, y0, wide ? x0 + cut : x1, wide ? y1 : y0 + cut);
      divide(storey, wide ? x0 + cut : x0, wide ? y0 : y0 + cut, x1, y1);
      return;
    }
    int[][] box = {{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}};
    List<int[][]> parts =
        random.nextInt(3) == 0 && x0 < x1 && y0 < y1
            ? List.of(new int[][] {box[0], box[1], box[2]}, new int[][] {box[2], box[3], box[0]})
            : List.<int[][]>of(box);
    parts.stream()
        .filter(part -> random.nextInt(5) > 0)
        .forEach(part -> shapes.add(new Shape(storey, part)));
  }

  private void join(int one, int other) {
    int[][] p = shapes.get(one).corners;
    int[][] q = shapes.get(other).corners;
    boolean sameStorey = shapes.get(one).storey == shapes.get(other).storey;
    for (int i = 0; i < p.length; i++) {
      for (int j = 0; j < q.length; j++) {
        int[] a = p[i];
        int[] b = p[(i + 1) % p.length];
        int[] c = q[(j + 1) % q.length];
        int[] d = q[j];
        int[] from = along(a, b, c) > 0 ? c : a;
        int[] to = along(a, b, d) < along(a, b, b) ? d : b;
        boolean shared =
            beside(a, b, c) == 0 && beside(a, b, d) == 0 && along(a, b, from) < along(a, b, to);
        if (shared && (tidy || random.nextInt(10) < (sameStorey ? 9 : 3))) {
          int ways = tidy ? 2 : random.nextInt(sameStorey ? 16 : 4);
          if (ways != 0) {
            out.portal(one, i, other, point(from[0], from[1], 0), point(to[0], to[1], 0));
          }
          if (ways != 1) {
            out.portal(other, j, one, point(from[0], from[1], 0), point(to[0], to[1], 0));
          }
        }
      }
    }
  }

  private static int along(int[] a, int[] b, int[] p) {
    return (b[0] - a[0]) * (p[0] - a[0]) + (b[1] - a[1]) * (p[1] - a[1]);
  }

  private static int beside(int[] a, int[] b, int[] p) {
    return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
  }
}
