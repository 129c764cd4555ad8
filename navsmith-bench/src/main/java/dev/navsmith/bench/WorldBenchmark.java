package dev.navsmith.bench;

import dev.navsmith.Navsmith;
import dev.navsmith.QueryTable;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.query.Navigator;
import dev.navsmith.testkit.Corpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Opens a large world from cold, and times its first route and then many. Run it with -Xmx1g. The
 * argument is a folder of the corpus, by default fox/afghanistan.
 */
public final class WorldBenchmark {
  private static final int QUERIES = 50;

  private WorldBenchmark() {}

  /** Prints the figures. */
  public static void main(String[] arguments) {
    Path folder = Corpus.path(arguments.length > 0 ? arguments[0] : "fox/afghanistan");
    long start = System.nanoTime();
    NavMesh mesh = Navsmith.open(folder).mesh();
    System.out.printf(
        Locale.ROOT,
        "%,d polygons open after %.2f s%n",
        mesh.polygonCount(),
        Meter.secondsSince(start));
    Navigator plain = Navigator.on(mesh);
    List<QueryTable.Query> queries = connectedPairs(plain);
    double length = plain.route(queries.get(0).from(), queries.get(0).to()).length();
    System.out.printf(
        Locale.ROOT, "first route, of %.0f, after %.2f s%n", length, Meter.secondsSince(start));
    double before = Meter.heapMegabytes();
    System.out.printf(Locale.ROOT, "heap: %.0f MB in use of %d MB%n", before, Meter.heapLimit());
    System.out.printf(
        Locale.ROOT, "plain: %,.0f queries a second%n", RouteTimer.rate(plain, queries, 3));
    start = System.nanoTime();
    Navigator prepared = plain.prepared(Job.standard().withListener(System.out::println));
    System.out.printf(
        Locale.ROOT,
        "prepared in %.1f s and %.0f MB%n",
        Meter.secondsSince(start),
        Meter.heapMegabytes() - before);
    System.out.printf(
        Locale.ROOT, "prepared: %,.0f queries a second%n", RouteTimer.rate(prepared, queries, 3));
  }

  /** Draws pairs that have a route, since the others are answered at once. */
  private static List<QueryTable.Query> connectedPairs(Navigator navigator) {
    Random random = new Random(1);
    List<QueryTable.Query> queries = new ArrayList<>();
    while (queries.size() < QUERIES) {
      Spot from = navigator.randomSpot(random).orElseThrow();
      Spot to = navigator.randomSpot(random).orElseThrow();
      if (navigator.canReach(from, to)) {
        queries.add(new QueryTable.Query(from.point(), to.point()));
      }
    }
    return queries;
  }
}
