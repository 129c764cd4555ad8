package dev.navsmith.fox;

import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A triangle of a {@link Draft}. It knows its neighbours as objects, so numbers may change. */
final class DraftFace {
  /** A side, which runs from the corner of its index to the next. */
  static final class Flank {
    final DraftFace face;
    int index;

    /** The side beyond, within the tile. */
    @Nullable Flank across;

    /** The tile and group beyond, if the side leads out of the tile. */
    @Nullable Ref abroad;

    /** Its node in the segment, once the generator has numbered them. */
    int node;

    private Flank(DraftFace face, int index) {
      this.face = face;
      this.index = index;
    }

    Point start() {
      return face.corners[index];
    }

    Point end() {
      return face.corners[(index + 1) % 3];
    }

    void join(Flank other) {
      across = other;
      other.across = this;
    }

    /** Makes a wall of this side and of the one beyond. */
    void close() {
      if (across != null) {
        across.across = null;
      }
      across = null;
      abroad = null;
    }

    /** Returns the segment beyond, if that is another one of this tile. */
    @Nullable DraftSegment beyond() {
      return across == null || across.face.segment() == face.segment()
          ? null
          : across.face.segment();
    }
  }

  final Point[] corners;
  final Flank[] flanks = {new Flank(this, 0), new Flank(this, 1), new Flank(this, 2)};
  int attributes;

  /** Its number in the group: as read, until the generator numbers the faces anew. */
  int number = Words.NONE;

  private @Nullable DraftSegment segment;

  DraftFace(Point a, Point b, Point c, int attributes) {
    this.corners = new Point[] {a, b, c};
    this.attributes = attributes;
  }

  DraftSegment segment() {
    return Objects.requireNonNull(segment);
  }

  void putIn(DraftSegment owner) {
    segment = owner;
  }

  /** Turns the face over. Each side keeps what lies beyond it. */
  void turnOver() {
    Collections.swap(Arrays.asList(corners), 0, 2);
    Collections.swap(Arrays.asList(flanks), 0, 1);
    flanks[0].index = 0;
    flanks[1].index = 1;
  }

  long turn() {
    return Point.turn(corners[0], corners[1], corners[2]);
  }

  boolean hasCornerTwice() {
    return corners[0].equals(corners[1])
        || corners[1].equals(corners[2])
        || corners[2].equals(corners[0]);
  }

  Point centre() {
    return new Point(
        (corners[0].x() + corners[1].x() + corners[2].x()) / 3,
        (corners[0].y() + corners[1].y() + corners[2].y()) / 3,
        (corners[0].z() + corners[1].z() + corners[2].z()) / 3);
  }
}
