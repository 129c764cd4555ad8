package dev.navsmith.havok;

import dev.navsmith.havok.StreamingSet.GraphLink;
import dev.navsmith.havok.StreamingSet.MeshLink;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Two neighbouring tiles, as seen from the near one. */
record Seam(Part near, Part far) {
  Seam reversed() {
    return new Seam(far, near);
  }

  List<MeshLink> links() {
    return near.meshLinks(far.uid());
  }

  List<GraphLink> graphLinks() {
    return near.graphLinks(far.uid());
  }

  /** Sets the links of both tiles. Each keeps the order of those that it has already. */
  void setLinks(Collection<MeshLink> links) {
    setOwnLinks(links);
    reversed().setOwnLinks(links.stream().map(MeshLink::mirror).toList());
  }

  private void setOwnLinks(Collection<MeshLink> links) {
    Set<MeshLink> all = new LinkedHashSet<>(links());
    all.retainAll(new HashSet<>(links));
    all.addAll(links);
    near.setMeshLinks(far.uid(), List.copyOf(all));
  }

  /** Says whether both tiles are sound enough for their links to be judged. */
  boolean isMendable() {
    return near.isMendable() && far.isMendable();
  }

  boolean hasSoundGraphs() {
    return near.hasSoundGraph() && far.hasSoundGraph();
  }

  /** Says whether a link joins two open edges that lie beside each other. */
  boolean fits(MeshLink link) {
    return near.topology().isOpening(link.face(), link.edge())
        && far.topology().isOpening(link.oppositeFace(), link.oppositeEdge())
        && nearSpan(link.edge()).meets(farSpan(link.oppositeEdge()));
  }

  /** Says whether the two edges of a fitting link end at the same places. */
  boolean joinsWholeEdges(MeshLink link) {
    return nearSpan(link.edge()).hasEndsOf(farSpan(link.oppositeEdge()));
  }

  /** Returns the links that fit, whichever tile lists them. */
  Set<MeshLink> fittingLinks() {
    return Stream.concat(links().stream(), reversed().links().stream().map(MeshLink::mirror))
        .filter(this::fits)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns an edge of the near tile in the world. */
  Span nearSpan(int edge) {
    return near.topology().span(edge).plus(near.origin());
  }

  Span farSpan(int edge) {
    return reversed().nearSpan(edge);
  }

  /** Returns the near and the far cluster that a fitting link joins. */
  Pair clusters(MeshLink link) {
    return new Pair(
        near.topology().face(link.face()).cluster(),
        far.topology().face(link.oppositeFace()).cluster());
  }

  /**
   * Gives both graphs one link for each two clusters that mesh links join, and no other. A link
   * that is right already keeps its cost.
   */
  void linkGraphs(Function<Part, Walks> walks) {
    if (!hasSoundGraphs()) {
      return;
    }
    Map<Pair, Double> costs = new TreeMap<>();
    for (MeshLink link : fittingLinks()) {
      double cost =
          walks.apply(near).toEdge(link.edge()) + walks.apply(far).toEdge(link.oppositeEdge());
      costs.merge(clusters(link), cost, Math::min);
    }
    Map<Pair, Double> back = new TreeMap<>();
    costs.forEach((nodes, cost) -> back.put(nodes.reversed(), cost));
    linkOwnGraph(costs);
    reversed().linkOwnGraph(back);
  }

  private void linkOwnGraph(Map<Pair, Double> costs) {
    Map<Pair, GraphLink> links = new LinkedHashMap<>();
    for (GraphLink link : graphLinks()) {
      if (costs.containsKey(link.nodes())) {
        links.putIfAbsent(link.nodes(), link);
      }
    }
    costs.forEach(
        (nodes, cost) ->
            links.putIfAbsent(
                nodes, new GraphLink(nodes.from(), nodes.to(), 0, Half.nearest(cost), 0)));
    near.setGraphLinks(far.uid(), List.copyOf(links.values()));
  }
}
