package dev.navsmith.util;

import java.util.Arrays;

/** Sets of the numbers 0 to n - 1 that can be merged. */
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int size) {
    parent = new int[size];
    Arrays.setAll(parent, i -> i);
  }

  /** Returns the lowest member of an element's set. */
  public int find(int element) {
    int at = element;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Merges two sets, and says whether they were apart. */
  public boolean union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    return rootA != rootB;
  }

  /** Numbers the sets from 0 in the order of their lowest members, and returns each element's. */
  public int[] labels() {
    int[] labels = new int[parent.length];
    int count = 0;
    for (int i = 0; i < labels.length; i++) {
      int root = find(i);
      labels[i] = root == i ? count++ : labels[root];
    }
    return labels;
  }
}
