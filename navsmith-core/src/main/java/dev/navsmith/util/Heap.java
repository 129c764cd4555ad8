package dev.navsmith.util;

import java.util.Arrays;

/** A queue of ints that gives out the one with the least key first. */
public final class Heap {
  private double[] keys = new double[64];
  private int[] items = new int[64];
  private int size;

  public void clear() {
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns the least key, which is infinite if the queue is empty. */
  public double least() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  public void add(double key, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    rise(size++, key, item);
  }

  /**
   * Moves the hole at the top down to a leaf first, which takes no branch that is hard to guess.
   */
  public int remove() {
    int top = items[0];
    int last = --size;
    int hole = 0;
    for (int child = 1; child < last; child = 2 * hole + 1) {
      child += (int) (Double.doubleToRawLongBits(keys[child + 1] - keys[child]) >>> 63);
      keys[hole] = keys[child];
      items[hole] = items[child];
      hole = child;
    }
    if (hole != last) {
      rise(hole, keys[last], items[last]);
    }
    return top;
  }

  private void rise(int from, double key, int item) {
    int hole = from;
    while (hole > 0 && key <= keys[(hole - 1) >> 1]) {
      int parent = (hole - 1) >> 1;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }
}
