package dev.navsmith.bench;

import dev.navsmith.Navsmith;
import dev.navsmith.bake.BakeSettings;
import dev.navsmith.bake.Baker;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.shape.SoupTriangles;
import dev.navsmith.testkit.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Bakes the four levels of the corpus's peer table with us and with C++ Recast, from triangles in
 * memory to a mesh with detailed heights. The two take turns, and each is timed by its best run.
 */
public final class RecastComparison {
  private static final List<String> LEVELS =
      List.of("dungeon.obj", "nav_test.obj", "undulating.obj", "dive-level.glb");
  private static final long WARM_UP_NANOS = 12_000_000_000L;
  private static final int TURNS = 4;
  private static final int RUNS_A_TURN = 6;

  private RecastComparison() {}

  /** Prints the table. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Corpus.path("levels");
    List<Soup> levels =
        LEVELS.stream()
            .map(name -> Navsmith.level(folder.resolve(name), Options.defaults()))
            .toList();
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      levels.forEach(level -> bake(level, 1));
    }
    System.out.println(
        "level            Recast ms  polygons   area | ours: 1 thread  2 threads  polygons   area");
    double oneThread = 1;
    double twoThreads = 1;
    try (Driver recast = new Driver("recast_bake.cpp", "Recast")) {
      for (int i = 0; i < levels.size(); i++) {
        double[] ratios = compare(LEVELS.get(i), levels.get(i), recast);
        oneThread *= Math.pow(ratios[0], 1.0 / levels.size());
        twoThreads *= Math.pow(ratios[1], 1.0 / levels.size());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Our time over Recast's, geometric mean: %.2f on one thread (target 1.3), %.2f on two (target 0.8)%n",
        oneThread,
        twoThreads);
  }

  /** Prints a row, and returns our time over Recast's on one thread and on two. */
  private static double[] compare(String name, Soup level, Driver recast)
      throws IOException, InterruptedException {
    Path file = Files.writeString(recast.file("level"), text(level));
    double theirs = Double.POSITIVE_INFINITY;
    double[] ours = {theirs, theirs};
    String[] printed = {};
    for (int turn = 0; turn < TURNS; turn++) {
      printed = recast.run(file, RUNS_A_TURN).strip().split(" ", -1);
      theirs = Math.min(theirs, Double.parseDouble(printed[0]));
      for (int run = 0; run < 2 * RUNS_A_TURN; run++) {
        long start = System.nanoTime();
        bake(level, 1 + run % 2);
        ours[run % 2] = Math.min(ours[run % 2], 1000 * Meter.secondsSince(start));
      }
    }
    NavMesh mesh = bake(level, 1);
    System.out.printf(
        Locale.ROOT,
        "%-16s %9.1f %9s %6.0f | %14.1f %10.1f %9d %6.0f%n",
        name,
        theirs,
        printed[1],
        Double.parseDouble(printed[2]),
        ours[0],
        ours[1],
        mesh.polygonCount(),
        mesh.planArea());
    return new double[] {ours[0] / theirs, ours[1] / theirs};
  }

  private static NavMesh bake(Soup level, int threads) {
    return Baker.bake(level, BakeSettings.builder().build(), Job.standard().withThreads(threads));
  }

  private static String text(Soup level) {
    SoupTriangles triangles = SoupTriangles.of(level);
    StringJoiner text = new StringJoiner("\n").add(level.vertexCount() + " " + triangles.count());
    for (int vertex = 0; vertex < level.vertexCount(); vertex++) {
      Vec3 point = level.position(vertex);
      text.add(point.x() + " " + point.y() + " " + point.z());
    }
    Arrays.stream(triangles.vertices()).forEach(vertex -> text.add(Integer.toString(vertex)));
    return text.toString();
  }
}
