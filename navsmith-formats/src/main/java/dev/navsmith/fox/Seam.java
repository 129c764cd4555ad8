package dev.navsmith.fox;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A border of a tile, seen from that tile. The file does not say what lies beyond a side, so sides
 * are matched by position. The two tiles may cut and quantise the border differently.
 *
 * @param number the tile beyond
 * @param neighbour that tile, if it was given
 */
record Seam(Tile tile, Rim rim, int number, @Nullable Tile neighbour) {
  /** Positions that differ by less, in metres, are one. */
  static final double TOLERANCE = 0.02;

  /** Sides that differ by more in height, in metres, are on different storeys. */
  private static final double HIGHEST_STEP = 0.5;

  /** Real borders have a hundred sides at most. */
  private static final long MOST_PAIRS = 4_000_000;

  /** A side, with its ends in the order in which they lie along the border. */
  record Span(Side side, Vec3 low, Vec3 high) {}

  /** A stretch that two sides share, by its ends on the first. */
  record Crossing(Side from, Side to, Vec3 low, Vec3 high) {}

  /** Returns the sides of the tile that lead across, in order along the border. */
  List<Span> spans() {
    return spans(tile, number);
  }

  /** Returns the stretches that are open from both tiles, in order along the border. */
  List<Crossing> crossings() {
    List<Crossing> crossings = new ArrayList<>();
    List<Span> ours = spans();
    List<Span> theirs = neighbour == null ? List.of() : spans(neighbour, tile.nav().tile());
    if ((long) ours.size() * theirs.size() > MOST_PAIRS) {
      throw new NavsmithException(
              "has "
                  + ours.size()
                  + " sides that lead into tile "
                  + number
                  + ", too many to match.")
          .in(tile.main().label());
    }
    for (Span own : ours) {
      for (Span other : theirs) {
        double low = Math.max(rim.along(own.low), rim.along(other.low));
        double high = Math.min(rim.along(own.high), rim.along(other.high));
        if (low < high && meet(own, other, low, high)) {
          crossings.add(new Crossing(own.side, other.side, at(own, low), at(own, high)));
        }
      }
    }
    return crossings;
  }

  /** Returns the seam as seen from the neighbour, which must have been given. */
  Seam reversed() {
    return new Seam(Objects.requireNonNull(neighbour), rim.opposite(), tile.nav().tile(), tile);
  }

  /** Returns the sides that lead across, although the neighbour has no way in there. */
  List<Span> stale() {
    return neighbour == null ? List.of() : unmet();
  }

  /** Returns the sides that lead across, and that no side is known to meet. */
  List<Span> unmet() {
    Set<Side> met = new HashSet<>();
    crossings().forEach(crossing -> met.add(crossing.from));
    return spans().stream().filter(span -> !met.contains(span.side)).toList();
  }

  /** Returns the name that the neighbour's file has or would have. */
  String neighbourName() {
    return neighbour != null
        ? neighbour.main().name()
        : FileName.of(tile.main())
            .moved(rim.dx, rim.dz)
            .map(name -> name.ofPart(0))
            .orElse("tile " + number);
  }

  private boolean meet(Span own, Span other, double low, double high) {
    double shorter =
        Math.min(rim.along(own.high.minus(own.low)), rim.along(other.high.minus(other.low)));
    return high - low > Math.min(TOLERANCE, shorter / 2)
        && together(at(own, low), at(other, low))
        && together(at(own, high), at(other, high));
  }

  private boolean together(Vec3 a, Vec3 b) {
    return Math.abs(rim.across(a.minus(b))) <= TOLERANCE && Math.abs(a.y() - b.y()) <= HIGHEST_STEP;
  }

  /** Returns the point of a span so far along the border, with that coordinate exact. */
  private Vec3 at(Span span, double along) {
    double share = (along - rim.along(span.low)) / rim.along(span.high.minus(span.low));
    Vec3 point = span.low.towards(span.high, share);
    return rim.dx == 0
        ? new Vec3(along, point.y(), point.z())
        : new Vec3(point.x(), point.y(), along);
  }

  private List<Span> spans(Tile of, int towards) {
    List<Span> spans = new ArrayList<>();
    for (Side side :
        Rim.between(tile.nav().tile(), number) == rim
            ? of.exits().getOrDefault(towards, List.of())
            : List.<Side>of()) {
      Vec3 a = side.group().lattice.position(side.start());
      Vec3 b = side.group().lattice.position(side.end());
      spans.add(rim.along(a) <= rim.along(b) ? new Span(side, a, b) : new Span(side, b, a));
    }
    spans.sort(
        Comparator.comparingDouble((Span span) -> rim.along(span.low))
            .thenComparingDouble(span -> span.low.y()));
    return spans;
  }
}
