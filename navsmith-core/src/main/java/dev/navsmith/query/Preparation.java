package dev.navsmith.query;

import dev.navsmith.job.Job;
import dev.navsmith.util.IntList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is worked out once so that routes need only a look round from each end. Immutable. */
final class Preparation {
  /** Bounds on memory: a line takes 12 bytes, and an entry of a label 20. */
  private static final long MOST_LINES = 20_000_000;

  private static final long MOST_ENTRIES = 20_000_000;

  private final Terrain terrain;
  private final Shortcuts shortcuts;
  private final Outlook backwards;
  private final Pool<Worker> workers = new Pool<>(Worker::new);

  private Preparation(Terrain terrain, Shortcuts shortcuts) {
    this.terrain = terrain;
    this.shortcuts = shortcuts;
    backwards = terrain.backwards();
  }

  /** Prepares a terrain, or returns nothing if it is too open and too large for that. */
  static Optional<Preparation> of(Terrain terrain, Job job) {
    boolean twoWay = terrain.isTwoWay();
    return Sightlines.of(terrain, MOST_LINES, job)
        .flatMap(graph -> HubLabels.of(graph, twoWay, terrain.gates().tolerance, MOST_ENTRIES, job))
        .map(shortcuts -> new Preparation(terrain, shortcuts));
  }

  /** Returns about how many routes it takes to win back the time of preparing. */
  static int breakEven(Terrain terrain) {
    return 5000;
  }

  /** Returns the shortest route, or null if only a full search can find it. */
  @Nullable Itinerary route(Place start, Place goal) {
    Worker worker = workers.take();
    Itinerary itinerary = worker.route(start, goal);
    workers.giveBack(worker);
    return itinerary;
  }

  private final class Worker {
    private final Scan ahead = Scan.forwards(terrain);
    private final Scan behind = new Scan(terrain, backwards, false);
    private final Shortcuts.Finder finder = shortcuts.finder();
    private final IntList nodes = new IntList();

    @Nullable Itinerary route(Place start, Place goal) {
      Itinerary itinerary = new Itinerary(goal.spot());
      double direct = ahead.from(start, goal);
      double slack = terrain.gates().tolerance;
      if (direct <= start.distanceTo(goal) + slack) {
        return itinerary.prepend(start.spot());
      }
      behind.from(goal, start);
      nodes.clear();
      double length = finder.join(ahead.seen, behind.seen, goal, nodes);
      for (int i = 0; i < nodes.size(); i++) {
        itinerary.prependNode(terrain.corners(), nodes.get(i));
      }
      itinerary.prepend(start.spot());
      // A line that turns back at a ledge is longer than its ends are apart. Its turn is not kept.
      boolean straight =
          length < direct
              && Math.abs(itinerary.planLength(terrain.mesh().frame()) - length) <= slack;

      return straight && !ahead.gaveUp() && !behind.gaveUp() ? itinerary : null;
    }
  }
}
