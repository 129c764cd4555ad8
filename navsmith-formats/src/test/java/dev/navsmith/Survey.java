package dev.navsmith;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.shape.SoupTriangles;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Measures a baked mesh against its level with rays, and with none of the baker's code.
 *
 * @param offGround the greatest height above or below the ground, within a cell of the point
 * @param usuallyOffGround the height above or below the ground right at the point, for 90 % of them
 * @param headRoom the least room overhead
 * @param wallDistance the least distance from a wall, at the height of the agent's chest
 */
record Survey(double offGround, double usuallyOffGround, double headRoom, double wallDistance) {
  private static final int POINTS = 1000;
  private static final int DIRECTIONS = 16;
  private static final double REACH = 1;
  private static final Vec3 UP = new Vec3(0, 0, 1);

  private record Triangle(Vec3 a, Vec3 b, Vec3 c, Box around) {
    static Triangle of(Vec3 a, Vec3 b, Vec3 c) {
      Box box = Box.between(a, b).including(c);
      Vec3 margin = new Vec3(REACH, REACH, 3 * REACH);
      return new Triangle(a, b, c, new Box(box.min().minus(margin), box.max().plus(margin)));
    }

    /** Returns where a line meets the triangle, in lengths of its direction; or infinity. */
    double hit(Vec3 from, Vec3 direction) {
      Vec3 normal = b.minus(a).cross(c.minus(a));
      double distance = normal.dot(a.minus(from)) / normal.dot(direction);
      Vec3 p = from.plus(direction.times(distance));
      return isLeft(a, b, p, normal) && isLeft(b, c, p, normal) && isLeft(c, a, p, normal)
          ? distance
          : Double.POSITIVE_INFINITY;
    }

    private static boolean isLeft(Vec3 from, Vec3 to, Vec3 point, Vec3 normal) {
      return to.minus(from).cross(point.minus(from)).dot(normal) >= 0;
    }
  }

  /** Surveys seeded points of a mesh in metres, as many on each polygon. */
  static Survey of(NavMesh mesh, Soup level, double cell, double climb, double chest) {
    List<Triangle> triangles = triangles(level);
    Random random = new Random(1);
    double[] errors = new double[POINTS];
    double offGround = 0;
    double headRoom = Double.POSITIVE_INFINITY;
    double wallDistance = REACH;
    for (int i = 0; i < POINTS; i++) {
      Vec3 point = pointOn(mesh, i % mesh.polygonCount(), random);
      List<Triangle> near =
          triangles.stream().filter(triangle -> triangle.around.contains(point)).toList();
      errors[i] = offGround(near, point);
      double least = errors[i];
      for (int k = 0; k < DIRECTIONS; k++) {
        Vec3 direction =
            new Vec3(
                Math.cos(2 * Math.PI * k / DIRECTIONS), Math.sin(2 * Math.PI * k / DIRECTIONS), 0);
        least = Math.min(least, offGround(near, point.plus(direction.times(cell))));
        wallDistance =
            Math.min(wallDistance, firstHit(near, point.plus(UP.times(chest)), direction));
      }
      offGround = Math.max(offGround, least);
      headRoom = Math.min(headRoom, climb + firstHit(near, point.plus(UP.times(climb)), UP));
    }
    Arrays.sort(errors);
    return new Survey(offGround, errors[POINTS * 90 / 100], headRoom, wallDistance);
  }

  private static double offGround(List<Triangle> triangles, Vec3 point) {
    return Math.min(firstHit(triangles, point, UP), firstHit(triangles, point, UP.times(-1)));
  }

  private static double firstHit(List<Triangle> triangles, Vec3 from, Vec3 direction) {
    double first = Double.POSITIVE_INFINITY;
    for (Triangle triangle : triangles) {
      double distance = triangle.hit(from, direction);
      first = distance >= 0 ? Math.min(first, distance) : first;
    }
    return first;
  }

  private static Vec3 pointOn(NavMesh mesh, int polygon, Random random) {
    double[] t = mesh.triangles(polygon);
    int at = 9 * random.nextInt(t.length / 9);
    Vec3 onSide =
        new Vec3(t[at], t[at + 1], t[at + 2])
            .towards(new Vec3(t[at + 3], t[at + 4], t[at + 5]), random.nextDouble());
    return new Vec3(t[at + 6], t[at + 7], t[at + 8])
        .towards(onSide, Math.sqrt(random.nextDouble()));
  }

  private static List<Triangle> triangles(Soup level) {
    List<Vec3> corners =
        Arrays.stream(SoupTriangles.of(level).vertices())
            .mapToObj(level::position)
            .map(level.frame()::toPlan)
            .toList();
    return IntStream.range(0, corners.size() / 3)
        .mapToObj(
            i -> Triangle.of(corners.get(3 * i), corners.get(3 * i + 1), corners.get(3 * i + 2)))
        .toList();
  }
}
