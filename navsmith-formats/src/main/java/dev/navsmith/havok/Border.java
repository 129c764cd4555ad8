package dev.navsmith.havok;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.StreamingSet.MeshLink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds, by geometry alone, the unlinked edges of two tiles that face each other on their border.
 */
final class Border {
  private static final double ON_BORDER = 0.01;
  private static final double HIGHEST_STEP = 0.5;

  /** A border has about 250 edges to a storey. The bound keeps a damaged file from taking long. */
  private static final int MOST_EDGES = 2500;

  /** Two edges that face each other, and the stretch of the near one where they do. */
  private record Match(int near, int far, Span stretch) {}

  private final Seam seam;
  private final List<Match> matches = new ArrayList<>();

  /** Looks at the edges that no fitting link uses. */
  Border(Seam seam) {
    this.seam = seam;
    Set<MeshLink> links = seam.fittingLinks();
    Map<Integer, Span> near = freeEdges(seam, links.stream().map(MeshLink::edge));
    Map<Integer, Span> far = freeEdges(seam.reversed(), links.stream().map(MeshLink::oppositeEdge));
    near.forEach(
        (edge, span) -> far.forEach((opposite, other) -> match(edge, span, opposite, other)));
  }

  /** Pairs the edges. An edge has one link at most, so the longest stretches go first. */
  List<MeshLink> links() {
    Set<Integer> near = new HashSet<>();
    Set<Integer> far = new HashSet<>();
    List<MeshLink> links = new ArrayList<>();
    Comparator<Match> longestFirst =
        Comparator.comparingDouble(match -> -match.stretch.planLength());
    for (Match match : matches.stream().sorted(longestFirst).toList()) {
      if (!near.contains(match.near) && far.add(match.far)) {
        near.add(match.near);
        links.add(
            new MeshLink(
                seam.near().topology().faceOf(match.near),
                match.near,
                seam.far().topology().faceOf(match.far),
                match.far));
      }
    }
    return links.stream().sorted(Comparator.comparingInt(MeshLink::edge)).toList();
  }

  /**
   * Returns where the near tile's edges must be cut to end where the far tile's do: for each edge,
   * points in the tile's own coordinates, in the edge's direction.
   */
  Map<Integer, List<Vec3>> cuts() {
    Map<Integer, List<Vec3>> ends = new TreeMap<>();
    for (Match match : matches) {
      Span own = match.stretch.plus(seam.near().origin().times(-1));
      ends.computeIfAbsent(match.near, edge -> new ArrayList<>()).addAll(List.of(own.a(), own.b()));
    }
    ends.replaceAll((edge, points) -> inner(seam.near().topology().span(edge), points));
    ends.values().removeIf(List::isEmpty);
    return ends;
  }

  private static List<Vec3> inner(Span edge, List<Vec3> points) {
    List<Vec3> cuts = new ArrayList<>();
    Vec3 last = edge.a();
    for (Vec3 point :
        points.stream().sorted(Comparator.comparingDouble(edge.a()::distanceTo)).toList()) {
      if (Span.planDistance(last, point) > ON_BORDER
          && Span.planDistance(point, edge.b()) > ON_BORDER) {
        cuts.add(point);
        last = point;
      }
    }
    return cuts;
  }

  private void match(int edge, Span span, int opposite, Span other) {
    boolean inReach = span.middle().distanceTo(other.middle()) <= reach(span) + reach(other);
    if (inReach && matches.size() < 4 * MOST_EDGES && span.meets(other)) {
      span.shared(other)
          .filter(stretch -> stretch.stepTo(other) <= HIGHEST_STEP)
          .ifPresent(stretch -> matches.add(new Match(edge, opposite, stretch)));
    }
  }

  private static double reach(Span span) {
    return span.a().distanceTo(span.b()) / 2 + HIGHEST_STEP;
  }

  private static Map<Integer, Span> freeEdges(Seam seam, Stream<Integer> linked) {
    Set<Integer> used = linked.collect(Collectors.toSet());
    Topology topology = seam.near().topology();
    Vec3 toFar = seam.far().origin().minus(seam.near().origin());
    Map<Integer, Span> free = new TreeMap<>();
    topology
        .sides()
        .filter(edge -> topology.across(edge) < 0 && !used.contains(edge))
        .filter(
            edge ->
                isOnBorder(topology.span(edge).a(), toFar)
                    && isOnBorder(topology.span(edge).b(), toFar))
        .limit(MOST_EDGES)
        .forEach(edge -> free.put(edge, seam.nearSpan(edge)));
    return free;
  }

  private static boolean isOnBorder(Vec3 point, Vec3 toFar) {
    return isAtSide(point.x(), toFar.x()) && isAtSide(point.z(), toFar.z());
  }

  private static boolean isAtSide(double coordinate, double toFar) {
    return toFar == 0 || Math.abs(coordinate - Math.max(0, toFar)) <= ON_BORDER;
  }
}
