package dev.navsmith.query;

import dev.navsmith.job.Job;
import dev.navsmith.util.Heap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * The visibility graph: for each node, the nodes that can follow it on a shortest route.
 *
 * @param targets the nodes that follow each node
 * @param lengths the distance from the node's exit to the exit of each of those
 */
record Sightlines(int[][] targets, double[][] lengths) {
  private static final int NODES_IN_A_TASK = 512;

  /** Scans from every node, or returns nothing if there are more lines than a limit. */
  static Optional<Sightlines> of(Terrain terrain, long mostLines, Job job) {
    int count = terrain.corners().nodeCount();
    Sightlines graph = new Sightlines(new int[count][], new double[count][]);
    Pool<Scan> scans = new Pool<>(() -> Scan.forwards(terrain));
    AtomicLong lines = new AtomicLong();
    List<Integer> starts =
        IntStream.iterate(0, i -> i < count, i -> i + NODES_IN_A_TASK).boxed().toList();
    List<Boolean> done =
        job.map(
            "Finding lines of sight",
            starts,
            start -> {
              Scan scan = scans.take();
              for (int node = start; node < Math.min(count, start + NODES_IN_A_TASK); node++) {
                scan.from(node);
                if (scan.gaveUp() || lines.addAndGet(graph.keep(node, scan.seen)) > mostLines) {
                  lines.set(mostLines + 1);
                  return false;
                }
              }
              scans.giveBack(scan);
              return true;
            });
    return done.contains(false) ? Optional.empty() : Optional.of(graph);
  }

  int nodeCount() {
    return targets.length;
  }

  long lineCount() {
    return Arrays.stream(targets).mapToLong(row -> row.length).sum();
  }

  /** One step of Dijkstra's search: queues the nodes to which this one gives a shorter way. */
  void relax(int node, Distances paths, Heap open) {
    double distance = paths.get(node);
    int[] next = targets[node];
    double[] more = lengths[node];
    for (int i = 0; i < next.length; i++) {
      if (paths.improve(next[i], distance + more[i], node)) {
        open.add(distance + more[i], next[i]);
      }
    }
  }

  Sightlines reversed() {
    int[] counts = new int[nodeCount()];
    Arrays.stream(targets).flatMapToInt(Arrays::stream).forEach(target -> counts[target]++);
    Sightlines back = new Sightlines(new int[counts.length][], new double[counts.length][]);
    Arrays.setAll(back.targets, node -> new int[counts[node]]);
    Arrays.setAll(back.lengths, node -> new double[counts[node]]);
    for (int node = 0; node < counts.length; node++) {
      for (int i = 0; i < targets[node].length; i++) {
        int target = targets[node][i];
        back.targets[target][--counts[target]] = node;
        back.lengths[target][counts[target]] = lengths[node][i];
      }
    }
    return back;
  }

  private int keep(int node, Distances seen) {
    targets[node] =
        Arrays.stream(seen.reached().toArray()).filter(other -> other != node).toArray();
    lengths[node] = Arrays.stream(targets[node]).mapToDouble(seen::get).toArray();
    return targets[node].length;
  }
}
