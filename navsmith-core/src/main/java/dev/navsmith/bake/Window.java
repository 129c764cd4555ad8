package dev.navsmith.bake;

import java.util.ArrayList;
import java.util.List;

/** The cells from x0, y0 up to but not including x1, y1. */
record Window(int x0, int y0, int x1, int y1) {
  int width() {
    return x1 - x0;
  }

  int depth() {
    return y1 - y0;
  }

  /** Returns the number of a cell, counted row by row. */
  int column(int x, int y) {
    return (y - y0) * width() + x - x0;
  }

  Window grown(int cells) {
    return new Window(x0 - cells, y0 - cells, x1 + cells, y1 + cells);
  }

  Window within(Window other) {
    return new Window(
        Math.max(x0, other.x0),
        Math.max(y0, other.y0),
        Math.min(x1, other.x1),
        Math.min(y1, other.y1));
  }

  /** Cuts the window into squares, row by row. Those at the far sides may be smaller. */
  List<Window> squares(int side) {
    List<Window> squares = new ArrayList<>();
    for (int y = y0; y < y1; y += side) {
      for (int x = x0; x < x1; x += side) {
        squares.add(new Window(x, y, x + side, y + side).within(this));
      }
    }
    return squares;
  }
}
