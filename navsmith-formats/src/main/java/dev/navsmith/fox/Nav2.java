package dev.navsmith.fox;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@code .nav2} file holds.
 *
 * @param tile its number in the map; 0 for a stand-alone file
 * @param part 1 for the second file of a split tile, else 0
 * @param stamp 16 bytes that the two parts of a split tile share
 * @param layoutFault what is wrong with the offsets and lengths of the file that was read. Writing
 *     works those out anew.
 */
record Nav2(
    int version,
    int tile,
    int part,
    int flags,
    byte[] stamp,
    Lattice lattice,
    List<Group> groups,
    List<IslandGraph> islandGraphs,
    @Nullable Grid grid,
    @Nullable Connectors connectors,
    byte @Nullable [] reserved,
    @JsonIgnore @Nullable String layoutFault) {
  static final int VERSION = 201403242;
  static final int OLDER_VERSION = 201403241;
  static final int STAMP_BYTES = 16;
  static final int ORDINARY = 1;
  static final int SPLIT = 4;
  static final int SKY = 128;

  boolean isSplit() {
    return (flags & SPLIT) != 0;
  }

  boolean isSky() {
    return (flags & SKY) != 0;
  }

  /** Says whether the file belongs to a tiled map. */
  boolean isTiled() {
    return tile != 0 || groups.stream().anyMatch(group -> group.id() < Group.INTERIOR);
  }

  /** Returns the document as it reads back once it is written. */
  Nav2 laidOutAnew() {
    return with(groups, islandGraphs);
  }

  Nav2 with(Lattice other, @Nullable Grid otherGrid) {
    return new Nav2(
        version,
        tile,
        part,
        flags,
        stamp,
        other,
        groups,
        islandGraphs,
        otherGrid,
        connectors,
        reserved,
        null);
  }

  Nav2 with(List<Group> others, List<IslandGraph> graphs) {
    return new Nav2(
        version,
        tile,
        part,
        flags,
        stamp,
        lattice,
        others,
        graphs,
        grid,
        connectors,
        reserved,
        null);
  }

  Nav2 with(@Nullable Connectors others) {
    return new Nav2(
        version,
        tile,
        part,
        flags,
        stamp,
        lattice,
        groups,
        islandGraphs,
        grid,
        others,
        reserved,
        null);
  }
}
