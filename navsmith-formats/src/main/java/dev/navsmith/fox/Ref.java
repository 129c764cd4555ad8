package dev.navsmith.fox;

import dev.navsmith.io.ByteWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Names a face, a node or a segment beyond a border.
 *
 * @param tile its tile, if that is another
 * @param group its group, if that or the tile is another
 * @param index its number in that group; -1 in another tile, where the game finds it on loading
 */
record Ref(@Nullable Integer tile, @Nullable Integer group, int index) {
  /** How far a reference leads. */
  enum Reach {
    INSIDE(0),
    OTHER_GROUP(1),
    OTHER_TILE(2);

    /** The type of a face's neighbour, and the number of words that name its tile and group. */
    final int type;

    Reach(int type) {
      this.type = type;
    }
  }

  static Ref inside(int index) {
    return new Ref(null, null, index);
  }

  /** Returns how one group names something in a group of the same tile. */
  static Ref from(int ownGroup, int group, int index) {
    return new Ref(null, group == ownGroup ? null : group, index);
  }

  static Ref abroad(int tile, int group) {
    return new Ref(tile, group, Words.NONE);
  }

  Reach reach() {
    return tile != null ? Reach.OTHER_TILE : group != null ? Reach.OTHER_GROUP : Reach.INSIDE;
  }

  int groupOr(int own) {
    return group == null ? own : group;
  }

  int tileOr(int own) {
    return tile == null ? own : tile;
  }

  /** Says whether another reference leads into the same tile and group. */
  boolean sameGroupAs(Ref other) {
    return Objects.equals(tile, other.tile) && Objects.equals(group, other.group);
  }

  /** Writes the tile and the group, as far as they are others. */
  void writeGroup(ByteWriter out) {
    if (tile != null) {
      out.u16(tile);
    }
    if (reach() != Reach.INSIDE) {
      out.u16(groupOr(Words.NONE));
    }
  }
}
