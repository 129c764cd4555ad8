package dev.navsmith.bench;

import dev.navsmith.Navsmith;
import dev.navsmith.QueryTable;
import dev.navsmith.World;
import dev.navsmith.format.Options;
import dev.navsmith.job.Job;
import dev.navsmith.query.Navigator;
import dev.navsmith.testkit.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Runs navsmith and C++ Detour on the same queries, one warm thread each. Both locate the two ends,
 * search, and make the waypoints and their length. The fastest pass of each counts.
 */
public final class RouteBenchmark {
  private static final List<String> MESHES =
      List.of(
          "den520d-merged", "brc202d-merged", "AR0500SR-merged", "scene_mp_2p_01", "aurora-merged");

  private static final double SECONDS = 1.2;

  private static final double WARM_UP_SECONDS = 3;

  private record Result(
      double plain, double prepared, double twoThreads, double twoThreadsPrepared) {}

  private RouteBenchmark() {}

  /** Prints a row for each mesh, and the geometric means of the ratios. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Corpus.path("polyanya");
    System.out.printf(
        Locale.ROOT,
        "%-16s %9s %15s %9s %6s %9s %6s %9s %6s%n",
        "queries a second",
        "Detour",
        "longer: mean, max",
        "plain",
        "ratio",
        "prepared",
        "ratio",
        "prepare s",
        "MB");
    List<Result> results = new ArrayList<>();
    try (Driver detour = new Driver("detour_routes.cpp", "Detour")) {
      for (String name : MESHES) {
        results.add(compare(folder, name, detour));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Geometric mean against Detour: %.2f times plain, %.1f times prepared.%n"
            + "Two threads against one: %.2f times plain, %.2f times prepared.%n",
        mean(results, Result::plain),
        mean(results, Result::prepared),
        mean(results, Result::twoThreads),
        mean(results, Result::twoThreadsPrepared));
  }

  private static Result compare(Path folder, String name, Driver detour)
      throws IOException, InterruptedException {
    World world = Navsmith.open(folder.resolve(name + ".mesh"));
    List<QueryTable.Query> queries =
        QueryTable.read(folder.resolve(name + ".queries.tsv"), world, Options.defaults());
    Navigator plain = Navigator.on(world.mesh());
    double before = Meter.heapMegabytes();
    long start = System.nanoTime();
    Navigator prepared = plain.prepared(Job.standard().withThreads(1));
    double seconds = Meter.secondsSince(start);
    double megabytes = Meter.heapMegabytes() - before;

    Files.writeString(detour.file(name), DetourInput.text(world.mesh(), queries));
    double[] printed =
        detour.run(detour.file(name), SECONDS).lines().mapToDouble(Double::parseDouble).toArray();
    double theirs = queries.size() / printed[0];
    if (name.equals(MESHES.get(0))) {
      RouteTimer.rate(plain, queries, WARM_UP_SECONDS);
      RouteTimer.rate(prepared, queries, WARM_UP_SECONDS);
    }
    double ours = RouteTimer.rate(plain, queries, 2 * SECONDS);
    double oursPrepared = RouteTimer.rate(prepared, queries, SECONDS);
    DoubleSummaryStatistics excess =
        IntStream.range(0, queries.size())
            .filter(i -> printed[i + 1] > 0)
            .mapToDouble(
                i ->
                    100
                        * (printed[i + 1]
                                / prepared
                                    .route(queries.get(i).from(), queries.get(i).to())
                                    .planLength()
                            - 1))
            .summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "%-16s %,9.0f %8.2f %%, %3.0f %% %,9.0f %6.2f %,9.0f %6.1f %9.2f %6.0f%n",
        name,
        theirs,
        excess.getAverage(),
        excess.getMax(),
        ours,
        ours / theirs,
        oursPrepared,
        oursPrepared / theirs,
        seconds,
        megabytes);
    return new Result(
        ours / theirs,
        oursPrepared / theirs,
        gain(plain, queries, ours),
        gain(prepared, queries, oursPrepared));
  }

  /** Gives one thread about a tenth of a second of work, in many small tasks. */
  private static double gain(Navigator navigator, List<QueryTable.Query> queries, double rate) {
    List<QueryTable.Query> some =
        IntStream.range(0, queries.size() / 10).mapToObj(i -> queries.get(10 * i)).toList();
    return RouteTimer.gainOfTwoThreads(
        navigator, some, 2 * (int) Math.ceil(rate / 20 / some.size()));
  }

  private static double mean(List<Result> results, ToDoubleFunction<Result> value) {
    return Math.exp(results.stream().mapToDouble(value).map(Math::log).average().orElseThrow());
  }
}
