package dev.navsmith.havok;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.UnionFind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Groups faces into connected clusters of about the size that the game's have. */
final class Clusters {
  private static final int USUAL_FACES = 24;
  private static final int MOST_FACES = 40;

  private Clusters() {}

  /** Returns, for each face, a number for the connected piece of its cluster that it lies in. */
  static int[] pieces(Topology topology, IntUnaryOperator clusterOf) {
    UnionFind pieces = new UnionFind(topology.faceCount());
    for (int edge : topology.sides().filter(side -> topology.across(side) >= 0).toArray()) {
      if (clusterOf.applyAsInt(topology.faceOf(edge))
          == clusterOf.applyAsInt(topology.across(edge))) {
        pieces.union(topology.faceOf(edge), topology.across(edge));
      }
    }
    return pieces.labels();
  }

  /** Returns an edge for each two clusters that touch, in both directions. */
  static int[] edgesBetween(Topology topology) {
    return topology
        .sides()
        .filter(
            edge ->
                topology.across(edge) >= 0 && at(topology, edge).from() != at(topology, edge).to())
        .toArray();
  }

  /** Returns the clusters on the two sides of an edge. */
  static Pair at(Topology topology, int edge) {
    return new Pair(
        topology.face(topology.faceOf(edge)).cluster(),
        topology.face(topology.across(edge)).cluster());
  }

  /** Divides connected faces into clusters. If they are few enough, they stay together. */
  static List<List<Integer>> divide(Topology topology, int[] faces) {
    List<Integer> all = Arrays.stream(faces).boxed().toList();
    if (faces.length <= MOST_FACES) {
      return List.of(all);
    }
    Set<Integer> free = new HashSet<>(all);
    Map<Integer, List<Integer>> clusterOf = new HashMap<>();
    List<List<Integer>> clusters = new ArrayList<>();
    // Each cluster starts beside an earlier one, which leaves few scraps between them.
    Deque<Integer> seeds = new ArrayDeque<>(List.of(faces[0]));
    while (!seeds.isEmpty()) {
      int seed = seeds.remove();
      if (free.contains(seed)) {
        List<Integer> grown = grow(topology, seed, free, seeds);
        List<Integer> home = homeFor(topology, grown, clusterOf).orElseGet(ArrayList::new);
        if (home.isEmpty()) {
          clusters.add(home);
        }
        home.addAll(grown);
        grown.forEach(face -> clusterOf.put(face, home));
      }
    }
    return clusters;
  }

  /** Takes free faces around a seed, nearest first, and hands on those at the rim. */
  private static List<Integer> grow(
      Topology topology, int seed, Set<Integer> free, Deque<Integer> seeds) {
    record Candidate(int face, double distance) {}
    Vec3 middle = topology.centre(seed);
    PriorityQueue<Candidate> rim =
        new PriorityQueue<>(
            Comparator.comparingDouble(Candidate::distance).thenComparingInt(Candidate::face));
    rim.add(new Candidate(seed, 0));
    List<Integer> grown = new ArrayList<>();
    while (!rim.isEmpty()) {
      int face = rim.remove().face;
      if (grown.size() == USUAL_FACES) {
        seeds.add(face);
      } else if (free.remove(face)) {
        grown.add(face);
        topology
            .neighbours(face)
            .distinct()
            .filter(free::contains)
            .forEach(
                next -> rim.add(new Candidate(next, middle.distanceTo(topology.centre(next)))));
      }
    }
    return grown;
  }

  /** Returns the smallest neighbouring cluster that has room for some more faces. */
  private static Optional<List<Integer>> homeFor(
      Topology topology, List<Integer> faces, Map<Integer, List<Integer>> clusterOf) {
    return faces.stream()
        .flatMap(face -> topology.neighbours(face).boxed())
        .flatMap(face -> Stream.ofNullable(clusterOf.get(face)))
        .filter(cluster -> cluster.size() + faces.size() <= MOST_FACES)
        .min(Comparator.comparingInt(List::size));
  }
}
