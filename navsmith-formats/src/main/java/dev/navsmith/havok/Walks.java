package dev.navsmith.havok;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.Graph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How far it is from each cluster's node to its faces, through the middles of faces and edges. */
final class Walks {
  private final Topology topology;
  private final Vec3[] centres;
  private final double[] distances;

  /** Needs sound faces, and a position for each face's cluster. */
  Walks(Topology topology, List<Vec4> positions) {
    this.topology = topology;
    int faces = topology.faceCount();
    centres = IntStream.range(0, faces).mapToObj(topology::centre).toArray(Vec3[]::new);
    Graph.Builder steps = new Graph.Builder(faces);
    double[] fromNode = new double[faces];
    Map<Integer, Integer> nearest = new TreeMap<>();
    for (int face = 0; face < faces; face++) {
      int cluster = topology.face(face).cluster();
      Vec3 node = positions.get(cluster).toVec3();
      fromNode[face] = node.length() <= Topology.REACH ? node.distanceTo(centres[face]) : 0;
      nearest.merge(cluster, face, (one, other) -> fromNode[other] < fromNode[one] ? other : one);
      addSteps(steps, face);
    }
    int[] sources = nearest.values().stream().mapToInt(Integer::intValue).toArray();
    distances = steps.build().search(sources, face -> false).cost();
    // A cluster from another tool may be in pieces; the straight line is then all that there is.
    Arrays.setAll(
        distances, face -> Double.isFinite(distances[face]) ? distances[face] : fromNode[face]);
  }

  /** Returns a source of the walks of parts with sound graphs, which works each out once. */
  static Function<Part, Walks> cache() {
    Map<Part, Walks> known = new HashMap<>();
    return part ->
        known.computeIfAbsent(
            part, same -> new Walks(part.topology(), part.graph().orElseThrow().positions()));
  }

  /** Returns the distance from a node to the middle of an edge in its cluster. */
  double toEdge(int edge) {
    int face = topology.faceOf(edge);
    return distances[face] + centres[face].distanceTo(topology.span(edge).middle());
  }

  private void addSteps(Graph.Builder steps, int face) {
    Face own = topology.face(face);
    for (int edge = own.firstEdge(); edge < own.endEdge(); edge++) {
      int other = topology.across(edge);
      if (other >= 0 && topology.face(other).cluster() == own.cluster()) {
        Vec3 door = topology.span(edge).middle();
        steps.edge(face, other, centres[face].distanceTo(door) + door.distanceTo(centres[other]));
      }
    }
  }
}
