package dev.navsmith.query;

import dev.navsmith.job.Job;
import dev.navsmith.util.IntList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is worked out once so that routes need only a look round from each end. Immutable. */
final class Preparation {
  /** Bounds on memory: a line takes 12 bytes, and an entry of a label 20. */
  private static final long MOST_LINES = 30_000_000;

  private static final long MOST_ENTRIES = 10_000_000;

  /**
   * A bound on time: the lines that labelling may follow, which is those of a node for an entry.
   */
  private static final double MOST_WORK = 2e8;

  /** Fewer routes than this are done before the code that prepares has warmed up. */
  private static final int FEWEST_ROUTES = 2000;

  /** The entries that a node of a large graph needs at the least. */
  private static final int FEWEST_ENTRIES = 150;

  private final Terrain terrain;
  private final Shortcuts shortcuts;
  private final Outlook backwards;
  private final Pool<Worker> workers = new Pool<>(Worker::new);

  Preparation(Terrain terrain, Shortcuts shortcuts) {
    this.terrain = terrain;
    this.shortcuts = shortcuts;
    backwards = terrain.backwards();
  }

  /** Prepares a terrain, or returns nothing if it is too open and too large for that. */
  static Optional<Preparation> of(Terrain terrain, Job job) {
    return Sightlines.of(terrain, MOST_LINES, job)
        .map(graph -> new Preparation(terrain, shortcuts(terrain, graph)));
  }

  /** Labels grow faster than the graph, above all on open ground, so large graphs get landmarks. */
  private static Shortcuts shortcuts(Terrain terrain, Sightlines graph) {
    double linesPerNode = (graph.lineCount() + 1.0) / (graph.nodeCount() + 1);
    long entries = (long) Math.min(MOST_ENTRIES, MOST_WORK / linesPerNode);
    Optional<Shortcuts> labels =
        entries < (long) FEWEST_ENTRIES * graph.nodeCount()
            ? Optional.empty()
            : HubLabels.of(graph, terrain.isTwoWay(), terrain.gates().tolerance, entries);
    return labels.orElseGet(() -> new Landmarks(graph, terrain.corners()));
  }

  /** Returns about how many routes it takes to win back the time of preparing. */
  static int breakEven(Terrain terrain) {
    return Math.max(FEWEST_ROUTES, terrain.corners().nodeCount() / 2);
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
