package dev.navsmith.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** A directed graph with costs that are not negative. Nodes are numbered from 0. */
public final class Graph {
  private final int[] first;
  private final int[] targets;
  private final double[] costs;

  private Graph(Builder builder) {
    Buckets edges = Buckets.of(builder.from.toArray(), builder.nodes);
    first = edges.first();
    targets = Arrays.stream(edges.items()).map(builder.to::get).toArray();
    costs = Arrays.stream(edges.items()).mapToDouble(builder.costs::get).toArray();
  }

  /** Collects the edges of a graph. */
  public static final class Builder {
    private final int nodes;
    private final IntList from = new IntList();
    private final IntList to = new IntList();
    private final DoubleList costs = new DoubleList();

    public Builder(int nodes) {
      this.nodes = nodes;
    }

    /** Adds an edge in one direction. */
    public void edge(int source, int target, double cost) {
      from.add(source);
      to.add(target);
      costs.add(cost);
    }

    public Graph build() {
      return new Graph(this);
    }
  }

  /**
   * The cheapest paths from a search's sources.
   *
   * @param cost for each node; infinite where the search did not get
   * @param previous the node before each node, or -1
   * @param goal the goal at which the search stopped, or -1
   */
  public record Paths(double[] cost, int[] previous, int goal) {
    /** Returns the nodes from a source to a node that was reached, both included. */
    public List<Integer> to(int node) {
      List<Integer> path = new ArrayList<>();
      for (int at = node; at >= 0; at = previous[at]) {
        path.add(at);
      }
      Collections.reverse(path);
      return path;
    }
  }

  /** Runs Dijkstra's search from the sources, until it settles a goal or has seen everything. */
  public Paths search(int[] sources, IntPredicate isGoal) {
    double[] cost = new double[first.length - 1];
    int[] previous = new int[cost.length];
    Arrays.fill(cost, Double.POSITIVE_INFINITY);
    Arrays.fill(previous, -1);
    Heap open = new Heap();
    for (int source : sources) {
      cost[source] = 0;
      open.add(0, source);
    }
    while (!open.isEmpty()) {
      double reached = open.least();
      int node = open.remove();
      if (reached > cost[node]) {
        continue;
      }
      if (isGoal.test(node)) {
        return new Paths(cost, previous, node);
      }
      for (int edge = first[node]; edge < first[node + 1]; edge++) {
        double total = reached + costs[edge];
        if (total < cost[targets[edge]]) {
          cost[targets[edge]] = total;
          previous[targets[edge]] = node;
          open.add(total, targets[edge]);
        }
      }
    }
    return new Paths(cost, previous, -1);
  }

  /**
   * Numbers the strongly connected components, by Tarjan's method, and returns each node's. An edge
   * between two components always leads to the lower number.
   */
  public int[] strongComponents() {
    int nodes = first.length - 1;
    int[] component = new int[nodes];
    int[] order = new int[nodes];
    int[] low = new int[nodes];
    int[] nextEdge = first.clone();
    Arrays.fill(component, -1);
    IntList path = new IntList();
    IntList waiting = new IntList();
    int visited = 0;
    int components = 0;
    for (int root = 0; root < nodes; root++) {
      if (order[root] == 0) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int node = path.get(path.size() - 1);
        if (order[node] == 0) {
          order[node] = low[node] = ++visited;
          waiting.add(node);
        }
        if (nextEdge[node] < first[node + 1]) {
          int target = targets[nextEdge[node]];
          if (order[target] == 0) {
            path.add(target); // The edge is looked at again once the target is done.
            continue;
          }
          if (component[target] < 0) {
            low[node] = Math.min(low[node], low[target]);
          }
          nextEdge[node]++;
          continue;
        }
        path.removeLast();
        if (low[node] == order[node]) {
          while (component[node] < 0) {
            component[waiting.removeLast()] = components;
          }
          components++;
        }
      }
    }
    return component;
  }
}
