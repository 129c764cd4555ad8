package dev.navsmith.bake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sheet and the borders around it and its holes. */
record Outline(Sheet sheet, List<Border> borders) {
  /** The straight line between two kept points of a border. */
  private record Chord(Border border, int from, int to) {
    /** Returns the cell corners at both ends, the same for both directions. */
    private List<Long> ends() {
      long one = key(border.x(from), border.y(from));
      long other = key(border.x(to), border.y(to));
      return List.of(Math.min(one, other), Math.max(one, other));
    }
  }

  /**
   * Keeps more points until no chords of a sheet cross, touch or swap sides. As Saalfeld showed,
   * that is so once no chord has swept over a kept point. A border that changes does so for both
   * its sheets, so all are looked at again.
   */
  static void untangle(List<Outline> outlines) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Outline outline : outlines) {
        while (outline.refineTangledChords()) {
          changed = true;
        }
      }
    }
  }

  /** Returns the chords, each with the sheet on its left. */
  List<Segment> segments() {
    return chords().stream().map(this::segment).toList();
  }

  private Segment segment(Chord chord) {
    Border border = chord.border;
    boolean forwards = border.left() == sheet.id();
    int from = forwards ? chord.from : chord.to;
    int to = forwards ? chord.to : chord.from;
    return new Segment(
        border.x(from),
        border.y(from),
        border.x(to),
        border.y(to),
        forwards ? border.right() : border.left());
  }

  private List<Chord> chords() {
    List<Chord> chords = new ArrayList<>();
    for (Border border : borders) {
      for (int from = 0; from < border.last(); from = border.after(from)) {
        chords.add(new Chord(border, from, border.after(from)));
      }
    }
    return chords;
  }

  private boolean refineTangledChords() {
    List<Chord> chords = chords();
    long[] points =
        chords.stream()
            .map(this::segment)
            .mapToLong(start -> key(start.x(), start.y()))
            .sorted()
            .toArray();
    Map<List<Long>, Chord> byEnds = new HashMap<>();
    boolean changed = false;
    for (Chord chord : chords) {
      Chord twin = byEnds.put(chord.ends(), chord);
      if (twin != null) {
        changed |= refine(chord) || refine(twin);
      } else if (sweepsAny(chord, points)) {
        changed |= refine(chord);
      }
    }
    return changed;
  }

  private static boolean refine(Chord chord) {
    return chord.border.refine(chord.from, chord.to);
  }

  private static boolean sweepsAny(Chord chord, long[] points) {
    Border border = chord.border;
    int west = Integer.MAX_VALUE;
    int south = Integer.MAX_VALUE;
    int east = 0;
    int north = 0;
    for (int i = chord.from; i <= chord.to; i++) {
      west = Math.min(west, border.x(i));
      east = Math.max(east, border.x(i));
      south = Math.min(south, border.y(i));
      north = Math.max(north, border.y(i));
    }
    int first = -Arrays.binarySearch(points, key(west, 0) - 1) - 1;
    for (int i = first; i < points.length && points[i] <= key(east, north); i++) {
      int y = (int) points[i];
      if (y >= south
          && y <= north
          && border.sweeps(chord.from, chord.to, (int) (points[i] >> 32), y)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a number that sorts cell corners by x, and then by y. */
  private static long key(int x, int y) {
    return (long) x << 32 | y;
  }
}
