package dev.navsmith.viewer;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.DoubleList;
import java.util.Arrays;

/**
 * Colours by height.
 *
 * @param levels the heights at even steps along the colours, from the lowest to the highest
 */
record Ramp(double[] levels) implements Colouring {
  /** They grow lighter, so that grey prints work, and keep clear of the blue of water. */
  private static final int[] STOPS = {
    0x59489f, 0x4577ad, 0x2fa3a8, 0x4fc492, 0xa5d871, 0xf4cf63, 0xffe9c2
  };

  private static final int STEPS = 4;
  private static final int BINS = 1024;

  /**
   * How far the levels move from even spacing towards equal shares of the ground. With even steps,
   * one peak would leave all else in one colour.
   */
  private static final double BY_AREA = 0.55;

  /** Spreads the colours over the ground that a slice leaves. */
  static Ramp of(NavMesh mesh, Slice slice) {
    DoubleList heights = new DoubleList();
    DoubleList areas = new DoubleList();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      double[] t = mesh.triangles(polygon);
      for (int i = 0; i < t.length; i += 9) {
        double area = Math.abs(Plane.cross(t[i], t[i + 1], t[i + 3], t[i + 4], t[i + 6], t[i + 7]));
        heights.add(t[i + 2], t[i + 5], t[i + 8]);
        areas.add(area);
      }
    }
    double[] all = heights.toArray();
    double low = slice.clamp(Arrays.stream(all).min().orElse(0));
    double high = slice.clamp(Arrays.stream(all).max().orElse(0));
    double[] bins = new double[BINS];
    for (int i = 0; i < all.length; i++) {
      if (slice.holds(all[i])) {
        bins[(int) ((all[i] - low) / (high - low) * (BINS - 1))] += areas.get(i / 3);
      }
    }
    double[] levels = new double[STEPS + 1];
    Arrays.setAll(levels, step -> low + (high - low) * level(bins, (double) step / STEPS));
    levels[STEPS] = high;
    return new Ramp(levels);
  }

  double low() {
    return levels[0];
  }

  double high() {
    return levels[STEPS];
  }

  @Override
  public int colour(int polygon, double height) {
    int step = 0;
    while (step < STEPS - 1 && height > levels[step + 1]) {
      step++;
    }
    double rise = levels[step + 1] - levels[step];
    return at(rise > 0 ? (step + (height - levels[step]) / rise) / STEPS : 0.5);
  }

  /** Returns the colour at a fraction of the way along the legend. */
  static int at(double fraction) {
    double place = Math.max(0, Math.min(1, fraction)) * (STOPS.length - 1);
    int stop = Math.min((int) place, STOPS.length - 2);
    return Colours.mix(STOPS[stop], STOPS[stop + 1], place - stop);
  }

  /** Returns the part of the whole range of heights that a share of the colours gets. */
  private static double level(double[] bins, double share) {
    double left = share * Arrays.stream(bins).sum();
    int bin = 0;
    while (bin < BINS && left > 0) {
      left -= bins[bin++];
    }
    return share + BY_AREA * ((double) bin / BINS - share);
  }
}
