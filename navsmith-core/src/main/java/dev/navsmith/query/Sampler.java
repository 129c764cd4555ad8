package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws spots evenly by area in plan from some polygons. */
final class Sampler {
  /** How often a point is drawn in search of one that is both in a circle and on the ground. */
  private static final int MOST_DRAWS = 1000;

  private final NavMesh mesh;
  private final int[] polygons;

  /** The area of the polygons up to and including each. */
  private final double[] sums;

  Sampler(NavMesh mesh, IntStream from) {
    this.mesh = mesh;
    polygons = from.filter(polygon -> mesh.planArea(polygon) > 0).toArray();
    sums = new double[polygons.length];
    Arrays.setAll(sums, i -> (i == 0 ? 0 : sums[i - 1]) + mesh.planArea(polygons[i]));
  }

  /** Draws a spot of some polygons within a circle, from whichever of the two is the smaller. */
  static Optional<Spot> drawNear(
      NavMesh mesh, IntStream polygons, Place centre, double radius, RandomGenerator random) {
    Sampler sampler = new Sampler(mesh, polygons);
    boolean fromGround = sampler.area() < 4 * radius * radius;
    return Stream.generate(
            () -> fromGround ? sampler.draw(random) : sampler.drawInSquare(centre, radius, random))
        .limit(MOST_DRAWS)
        .flatMap(Optional::stream)
        .filter(spot -> Place.of(mesh, spot).distanceTo(centre) <= radius)
        .findFirst();
  }

  private double area() {
    return sums.length == 0 ? 0 : sums[sums.length - 1];
  }

  private Optional<Spot> drawInSquare(Place centre, double reach, RandomGenerator random) {
    double x = centre.x() + reach * (2 * random.nextDouble() - 1);
    double y = centre.y() + reach * (2 * random.nextDouble() - 1);
    return Arrays.stream(polygons)
        .filter(polygon -> mesh.index().holds(polygon, x, y))
        .mapToObj(polygon -> new Spot(polygon, mesh.pointAt(polygon, x, y)))
        .findFirst();
  }

  /** Returns a spot, or nothing if the polygons have no area. */
  Optional<Spot> draw(RandomGenerator random) {
    if (polygons.length == 0) {
      return Optional.empty();
    }
    int found = Arrays.binarySearch(sums, random.nextDouble() * area());
    int polygon = polygons[Math.min(found < 0 ? ~found : found, polygons.length - 1)];
    double twiceLeft = 2 * random.nextDouble() * mesh.planArea(polygon);
    int a = mesh.vertex(polygon, 0);
    int b = a;
    int c = mesh.vertex(polygon, 1);
    for (int corner = 2; corner < mesh.cornerCount(polygon) && twiceLeft >= 0; corner++) {
      b = c;
      c = mesh.vertex(polygon, corner);
      twiceLeft -= Plane.cross(mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b), mesh.x(c), mesh.y(c));
    }
    double out = Math.sqrt(random.nextDouble());
    double across = random.nextDouble();
    double x = Plane.mix(mesh.x(a), Plane.mix(mesh.x(b), mesh.x(c), across), out);
    double y = Plane.mix(mesh.y(a), Plane.mix(mesh.y(b), mesh.y(c), across), out);
    return Optional.of(new Spot(polygon, mesh.pointAt(polygon, x, y)));
  }
}
