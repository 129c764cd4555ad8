package dev.navsmith.bench;

import dev.navsmith.bake.BakeSettings;
import dev.navsmith.bake.Baker;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Soup;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Bakes hills with buildings on them: a square kilometre of a million triangles, and a tenth of
 * that. Run it with {@code -Xmx2g}.
 */
public final class BakeScaling {
  private static final double SIDE = 1000;
  private static final double QUAD = 1.42;
  private static final double AREA_A_BUILDING = 500;
  private static final int TURNS = 4;
  private static final int[][] BOX_FACES = {
    {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
  };

  private BakeScaling() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    double[] sides = {SIDE / Math.sqrt(10), SIDE};
    List<Soup> levels = Arrays.stream(sides).mapToObj(BakeScaling::level).toList();
    double[] seconds = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    int[] polygons = new int[2];
    for (int turn = 0; turn < TURNS; turn++) {
      for (int size : new int[] {1, 0, 0, 0}) {
        long start = System.nanoTime();
        polygons[size] =
            Baker.bake(levels.get(size), BakeSettings.builder().build(), Job.standard())
                .polygonCount();
        seconds[size] = Math.min(seconds[size], Meter.secondsSince(start));
      }
    }
    System.out.println("side, m  triangles  polygons  seconds");
    for (int size = 0; size < 2; size++) {
      System.out.printf(
          Locale.ROOT,
          "%7.0f %,10d %,9d %8.2f%n",
          sides[size],
          levels.get(size).faceCount(),
          polygons[size],
          seconds[size]);
    }
    System.out.printf(
        Locale.ROOT,
        "Ten times the area takes %.1f times as long (target 12), on %d threads in a heap of %,d MB%n",
        seconds[1] / seconds[0],
        Job.standard().threads(),
        Meter.heapLimit());
  }

  private static Soup level(double side) {
    Soup.Builder level = new Soup.Builder();
    int quads = (int) Math.round(side / QUAD);
    for (int row = 0; row <= quads; row++) {
      for (int column = 0; column <= quads; column++) {
        double x = side * column / quads;
        double y = side * row / quads;
        int vertex = level.vertex(x, y, hills(x, y));
        if (row > 0 && column > 0) {
          quad(level, vertex - quads - 2, vertex - quads - 1, vertex, vertex - 1);
        }
      }
    }
    Random random = new Random(1);
    for (int i = 0; i < side * side / AREA_A_BUILDING; i++) {
      building(level, random.nextDouble(10, side - 10), random.nextDouble(10, side - 10), random);
    }
    return level.build(Frame.Z_UP);
  }

  private static double hills(double x, double y) {
    return 6 * Math.sin(x / 23) * Math.cos(y / 31)
        + 1.5 * Math.sin(x / 5 + y / 7) * Math.sin(y / 6);
  }

  private static void building(Soup.Builder level, double x, double y, Random random) {
    double angle = random.nextDouble(Math.PI);
    Vec3 along = new Vec3(Math.cos(angle), Math.sin(angle), 0).times(random.nextDouble(1, 7));
    Vec3 across = new Vec3(-Math.sin(angle), Math.cos(angle), 0).times(random.nextDouble(1, 7));
    int first = level.vertexCount();
    for (int i = 0; i < 8; i++) {
      Vec3 offset = along.times((i & 1) - 0.5).plus(across.times((i >> 1 & 1) - 0.5));
      level.vertex(x + offset.x(), y + offset.y(), hills(x, y) + (i < 4 ? -4 : 5));
    }
    for (int[] face : BOX_FACES) {
      quad(level, first + face[0], first + face[1], first + face[2], first + face[3]);
    }
  }

  private static void quad(Soup.Builder level, int a, int b, int c, int d) {
    level.face(a, b, c);
    level.face(a, c, d);
  }
}
