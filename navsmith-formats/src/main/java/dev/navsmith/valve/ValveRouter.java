package dev.navsmith.valve;

import dev.navsmith.format.GameRouter;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.mesh.Tags;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The engine's own search: A* over the centres of areas, with its stock costs. */
final class ValveRouter implements GameRouter {
  private static final double CROUCH_PENALTY = 20;
  private static final double JUMP_PENALTY = 5;

  /** Source makes the total grow on each step, by this share of it and by this much. */
  private static final double LEAST_GROWTH = 1e-5;

  private final NavMesh mesh;
  private final Map<String, SourceFile> files;
  private final Map<String, AreaGraph> graphs = new HashMap<>();

  /** A way to an area. Of equal estimates, the one that was found first is taken first. */
  private record Visit(
      int area,
      double cost,
      double estimate,
      int order,
      @Nullable Visit previous,
      AreaGraph.@Nullable Move move) {}

  /** Makes a router for the mesh of some files, which are given by label. */
  ValveRouter(NavMesh mesh, Map<String, SourceFile> files) {
    this.mesh = mesh;
    this.files = files;
    files.forEach((label, file) -> graphs.put(label, new AreaGraph(file)));
  }

  @Override
  public Optional<List<Vec3>> route(Spot from, Spot to) {
    String label = mesh.origin(from.polygon()).file();
    AreaGraph graph = graphs.get(label);
    SourceFile file = files.get(label);
    if (graph == null || file == null || !label.equals(mesh.origin(to.polygon()).file())) {
      return Optional.empty();
    }
    return search(
            file,
            graph,
            graph.find(mesh.number(from.polygon())),
            graph.find(mesh.number(to.polygon())),
            to.point())
        .map(last -> points(from.point(), last, to.point()));
  }

  /**
   * A ladder may be shorter than the estimate, so an area is visited again when a cheaper way turns
   * up.
   */
  private static Optional<Visit> search(
      SourceFile file, AreaGraph graph, int start, int goal, Vec3 goalPoint) {
    double[] cheapest = new double[file.areas().size()];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    cheapest[start] = 0;
    PriorityQueue<Visit> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Visit::estimate).thenComparingInt(Visit::order));
    open.add(new Visit(start, 0, 0, 0, null, null));
    int found = 0;
    while (!open.isEmpty()) {
      Visit visit = open.remove();
      if (visit.area == goal) {
        return Optional.of(visit);
      }
      if (visit.cost > cheapest[visit.area]) {
        continue;
      }
      double least =
          file.layout().isGoldSrc() ? visit.cost : visit.cost * (1 + LEAST_GROWTH) + LEAST_GROWTH;
      for (AreaGraph.Move move : graph.moves(visit.area)) {
        double cost = Math.max(least, visit.cost + cost(graph, visit.area, move));
        if (cost < cheapest[move.to()]) {
          cheapest[move.to()] = cost;
          double estimate = cost + graph.area(move.to()).shape().centre().distanceTo(goalPoint);
          open.add(new Visit(move.to(), cost, estimate, ++found, visit, move));
        }
      }
    }
    return Optional.empty();
  }

  private static double cost(AreaGraph graph, int from, AreaGraph.Move move) {
    Area entered = graph.area(move.to());
    double length =
        move instanceof AreaGraph.Climb climb && Float.isFinite(climb.ladder().length())
            ? climb.ladder().length()
            : graph.area(from).shape().centre().distanceTo(entered.shape().centre());
    return length
        * (1
            + (entered.flags().contains(Tags.CROUCH) ? CROUCH_PENALTY : 0)
            + (entered.flags().contains(FlagNames.JUMP) ? JUMP_PENALTY : 0));
  }

  /**
   * The route leads through the middle of each portal, and along each ladder. A mere step is one
   * point.
   */
  private static List<Vec3> points(Vec3 start, Visit last, Vec3 end) {
    Deque<Vec3> points = new ArrayDeque<>(List.of(end));
    Consumer<Vec3> prepend =
        point -> {
          if (point.isFinite() && point.distanceTo(points.getFirst()) > 0) {
            points.addFirst(point);
          }
        };
    for (Visit visit = last; visit != null && visit.move != null; visit = visit.previous) {
      Vec3 across = visit.move.end().minus(visit.move.start());
      if (across.x() != 0 || across.y() != 0 || Math.abs(across.z()) > Game.STEP_HEIGHT) {
        prepend.accept(visit.move.end());
      }
      if (visit.move instanceof AreaGraph.Climb climb) {
        prepend.accept(climb.ladder().end(climb.up()));
        prepend.accept(climb.ladder().end(!climb.up()));
      }
      prepend.accept(visit.move.start());
    }
    points.addFirst(start);
    return List.copyOf(points);
  }
}
