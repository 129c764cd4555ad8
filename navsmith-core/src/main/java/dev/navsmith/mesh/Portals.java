package dev.navsmith.mesh;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import java.util.Arrays;
import java.util.Objects;

/**
 * The portals of a mesh, numbered from 0. Those that lead out of a polygon run from {@link #first}
 * up to {@link #end}, by edge and then along the edge. A portal's end a comes before its end b in
 * the direction of its edge, so b is on the left of one who walks through. Both are in plan space.
 */
public final class Portals {
  private final int[] first;
  private final int[] edges;
  private final int[] targets;
  private final double[] ends;

  private Portals(int[] first, int[] edges, int[] targets, double[] ends) {
    this.first = first;
    this.edges = edges;
    this.targets = targets;
    this.ends = ends;
  }

  /** Returns the number of portals. A passage that is open both ways counts as two. */
  public int count() {
    return targets.length;
  }

  /** Returns the first portal out of a polygon. */
  public int first(int polygon) {
    return first[polygon];
  }

  /** Returns the number after the last portal out of a polygon. */
  public int end(int polygon) {
    return first[polygon + 1];
  }

  /** Returns the edge of its own polygon that a portal lies on. */
  public int edge(int portal) {
    return edges[portal];
  }

  /** Returns the polygon that a portal leads into. */
  public int target(int portal) {
    return targets[portal];
  }

  /** Returns x of a portal's end a. */
  public double ax(int portal) {
    return ends[4 * portal];
  }

  /** Returns y of a portal's end a. */
  public double ay(int portal) {
    return ends[4 * portal + 1];
  }

  /** Returns x of a portal's end b. */
  public double bx(int portal) {
    return ends[4 * portal + 2];
  }

  /** Returns y of a portal's end b. */
  public double by(int portal) {
    return ends[4 * portal + 3];
  }

  /** Returns the first portal from one polygon into another, or -1. */
  public int between(int from, int to) {
    for (int portal = first(from); portal < end(from); portal++) {
      if (targets[portal] == to) {
        return portal;
      }
    }
    return -1;
  }

  /** Collects portals in any order. */
  static final class Builder {
    private final IntList sources = new IntList();
    private final IntList edges = new IntList();
    private final IntList targets = new IntList();
    private final DoubleList ends = new DoubleList();
    private final DoubleList places = new DoubleList();

    /** Adds a portal whose end a lies the fraction {@code along} of the way along its edge. */
    void add(int from, int edge, int to, double along, Vec3 a, Vec3 b) {
      sources.add(from);
      edges.add(edge);
      targets.add(to);
      places.add(2 * edge + along);
      ends.add(a.x());
      ends.add(a.y());
      ends.add(b.x());
      ends.add(b.y());
    }

    Portals build(int polygons) {
      Buckets buckets = Buckets.of(sources.toArray(), polygons);
      int[] order = buckets.items();
      for (int polygon = 0; polygon < polygons; polygon++) {
        sortAlongBorder(order, buckets.first()[polygon], buckets.first()[polygon + 1]);
      }
      int[] sortedEdges = new int[order.length];
      int[] sortedTargets = new int[order.length];
      double[] sortedEnds = new double[4 * order.length];
      Arrays.setAll(sortedEdges, i -> edges.get(order[i]));
      Arrays.setAll(sortedTargets, i -> Objects.checkIndex(targets.get(order[i]), polygons));
      Arrays.setAll(sortedEnds, i -> ends.get(4 * order[i / 4] + i % 4));
      return new Portals(buckets.first(), sortedEdges, sortedTargets, sortedEnds);
    }

    /** An insertion sort: a polygon has few portals, and they mostly come in order. */
    private void sortAlongBorder(int[] order, int from, int to) {
      for (int i = from + 1; i < to; i++) {
        int portal = order[i];
        int at = i;
        for (; at > from && places.get(order[at - 1]) > places.get(portal); at--) {
          order[at] = order[at - 1];
        }
        order[at] = portal;
      }
    }
  }
}
