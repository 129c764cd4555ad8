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
    private static final int WHOLE = -1;

    private final IntList sources = new IntList();
    private final IntList edges = new IntList();
    private final IntList targets = new IntList();

    /** Where each portal's numbers start in {@link #stretches}, or {@link #WHOLE}. */
    private final IntList stretchOf = new IntList();

    /**
     * ax, ay, bx, by, and the place of a along the edge. Most portals span an edge, and need none.
     */
    private final DoubleList stretches = new DoubleList();

    /** Adds a portal on a whole edge. */
    void add(int from, int edge, int to) {
      sources.add(from);
      edges.add(edge);
      targets.add(to);
      stretchOf.add(WHOLE);
    }

    /** Adds a portal whose end a lies the fraction {@code along} of the way along its edge. */
    void add(int from, int edge, int to, double along, Vec3 a, Vec3 b) {
      add(from, edge, to);
      stretchOf.set(stretchOf.size() - 1, stretches.size());
      stretches.addAll(new double[] {a.x(), a.y(), b.x(), b.y(), along});
    }

    /** The mesh need have only its vertices and polygons so far. */
    Portals build(NavMesh mesh) {
      int polygons = mesh.polygonCount();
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
      Arrays.setAll(sortedEnds, i -> end(mesh, order[i / 4], i % 4));
      return new Portals(buckets.first(), sortedEdges, sortedTargets, sortedEnds);
    }

    /** Returns ax, ay, bx or by of a portal, for the numbers 0 to 3. */
    private double end(NavMesh mesh, int portal, int number) {
      if (stretchOf.get(portal) != WHOLE) {
        return stretches.get(stretchOf.get(portal) + number);
      }
      int vertex = mesh.vertex(sources.get(portal), edges.get(portal) + number / 2);
      return number % 2 == 0 ? mesh.x(vertex) : mesh.y(vertex);
    }

    /** Returns a number that grows along the border of a polygon. */
    private double place(int portal) {
      int stretch = stretchOf.get(portal);
      return 2 * edges.get(portal) + (stretch == WHOLE ? 0 : stretches.get(stretch + 4));
    }

    /** An insertion sort: a polygon has few portals, and they mostly come in order. */
    private void sortAlongBorder(int[] order, int from, int to) {
      for (int i = from + 1; i < to; i++) {
        int portal = order[i];
        int at = i;
        for (; at > from && place(order[at - 1]) > place(portal); at--) {
          order[at] = order[at - 1];
        }
        order[at] = portal;
      }
    }
  }
}
