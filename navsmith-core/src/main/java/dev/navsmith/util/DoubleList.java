package dev.navsmith.util;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of doubles. */
public final class DoubleList {
  private double[] values = new double[16];
  private int size;

  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1));
    }
    values[size++] = value;
  }

  public void add(double x, double y, double z) {
    add(x);
    add(y);
    add(z);
  }

  public void addAll(double[] more) {
    for (double value : more) {
      add(value);
    }
  }

  public double get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
