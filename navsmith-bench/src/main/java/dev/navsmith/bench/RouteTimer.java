package dev.navsmith.bench;

import dev.navsmith.QueryTable;
import dev.navsmith.job.Job;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import java.util.Collections;
import java.util.List;

/** Times routes. One query locates both ends, searches, and makes the waypoints and the length. */
final class RouteTimer {
  private RouteTimer() {}

  /** Returns queries a second in the fastest of at least two passes, by the thread's CPU time. */
  static double rate(Navigator navigator, List<QueryTable.Query> queries, double seconds) {
    double fastest = Double.POSITIVE_INFINITY;
    double end = Meter.threadSeconds() + seconds;
    for (int pass = 0; pass < 2 || Meter.threadSeconds() < end; pass++) {
      double start = Meter.threadSeconds();
      pass(navigator, queries);
      fastest = Math.min(fastest, Meter.threadSeconds() - start);
    }
    return queries.size() / fastest;
  }

  /** Returns how many times as many queries two threads answer as one, by the clock. */
  static double gainOfTwoThreads(Navigator navigator, List<QueryTable.Query> queries, int passes) {
    double[] fastest = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int round = 0; round < 8; round++) {
      int threads = 1 + round % 2;
      long start = System.nanoTime();
      Job.standard()
          .withThreads(threads)
          .map("Routes", Collections.nCopies(passes, queries), all -> pass(navigator, all));
      fastest[threads - 1] = Math.min(fastest[threads - 1], Meter.secondsSince(start));
    }
    return fastest[0] / fastest[1];
  }

  private static double pass(Navigator navigator, List<QueryTable.Query> queries) {
    double sum = 0;
    for (QueryTable.Query query : queries) {
      Route route = navigator.route(query.from(), query.to());
      sum += route.planLength() + route.points().size();
    }
    if (!Double.isFinite(sum)) {
      throw new IllegalStateException("A route was not found.");
    }
    return sum;
  }
}
