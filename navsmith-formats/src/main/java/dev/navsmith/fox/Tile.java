package dev.navsmith.fox;

import dev.navsmith.format.MeshFile;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one or two files that make a tile, or a stand-alone mesh, as far as they were given. */
final class Tile {
  /** The files, by part. */
  final List<MeshFile<Nav2>> files;

  final List<GroupView> groups = new ArrayList<>();
  private final Map<Integer, GroupView> byId = new HashMap<>();

  /** What the names of all tiles of its map share. */
  final String map;

  private final Map<Integer, List<Side>> exits = new TreeMap<>();

  Tile(List<MeshFile<Nav2>> files) {
    this.files = files;
    map = FileName.of(files.get(0)).map();
    for (MeshFile<Nav2> file : files) {
      for (Group group : file.document().groups()) {
        GroupView view = new GroupView(file, group);
        groups.add(view);
        byId.putIfAbsent(group.id(), view);
      }
    }
    for (Side side : sides(Ref.Reach.OTHER_TILE)) {
      exits
          .computeIfAbsent(
              Objects.requireNonNull(side.across()).tileOr(0), unseen -> new ArrayList<>())
          .add(side);
    }
  }

  /** Returns the sides that lead into other tiles, by tile. */
  Map<Integer, List<Side>> exits() {
    return exits;
  }

  /** Says whether a side that has no {@link #opposite} should have one. */
  boolean dangles(Side side) {
    Ref across = side.across();
    return across != null && across.tile() == null && !mayLack(across.groupOr(side.group().id));
  }

  /** Returns the first file, which has the island graphs unless part 0 is missing. */
  MeshFile<Nav2> main() {
    return files.get(0);
  }

  Nav2 nav() {
    return main().document();
  }

  List<Nav2> parts() {
    return files.stream().map(MeshFile::document).toList();
  }

  String otherPartName() {
    return FileName.of(main()).ofPart(nav().part() == 0 ? 1 : 0);
  }

  /** Says what follows from it, if there is ground in a part that was not given. */
  void noteIfIncomplete(Job job, String consequence) {
    if (isIncomplete()) {
      job.note(
          main().label()
              + ": its other part, "
              + otherPartName()
              + ", was not given. "
              + consequence);
    }
  }

  NavsmithException otherPartNeeded() {
    return new NavsmithException(
            "is one part of a split tile, and its other part, "
                + otherPartName()
                + ", must change with it. Give both files.")
        .in(main().label());
  }

  /** Says whether a side and its {@link #opposite} lead to each other. */
  boolean isMutual(Side side, Side opposite) {
    Side back = opposite.leadsTo(side) ? opposite(opposite) : null;
    return back != null && back.index() == side.index();
  }

  /** Returns the tile with other documents in its files. */
  Tile with(List<Nav2> parts) {
    return new Tile(
        IntStream.range(0, files.size()).mapToObj(i -> files.get(i).with(parts.get(i))).toList());
  }

  @Nullable GroupView group(int id) {
    return byId.get(id);
  }

  /** Says whether a group that is not here may be in a part that was not given. */
  boolean mayLack(int group) {
    return files.size() == 1
        && nav().isSplit()
        && group(group) == null
        && (nav().part() == 0) == (group >= Group.SECOND_INTERIOR);
  }

  /** Says whether no part is missing, not even one that may be empty. */
  boolean isComplete() {
    return files.size() > 1 || !nav().isSplit();
  }

  /** Says whether there are groups in a part that was not given. */
  boolean isIncomplete() {
    if (isComplete()) {
      return false;
    }
    if (nav().part() != 0) {
      return !groups.isEmpty();
    }
    return sides(Ref.Reach.OTHER_GROUP).stream()
            .anyMatch(side -> mayLack(Objects.requireNonNull(side.across()).groupOr(Words.NONE)))
        || nav().islandGraphs().stream()
            .flatMap(graph -> graph.islands().stream())
            .anyMatch(island -> mayLack(island.anchor().group()));
  }

  /** Returns the sides that lead into another group, or those that lead into another tile. */
  private List<Side> sides(Ref.Reach reach) {
    List<Side> sides = new ArrayList<>();
    for (GroupView group : groups) {
      for (int face = 0; face < group.faces.length; face++) {
        Face record = group.faces[face];
        for (int side = 0; record.groups() != null && side < record.sides(); side++) {
          Ref across = record.across(side);
          if (across != null && across.reach() == reach) {
            sides.add(new Side(group, face, side));
          }
        }
      }
    }
    return sides;
  }

  /**
   * Returns the side of this tile that a side leads to, or null if the face that it names is not
   * there, or has no side in the same place.
   */
  @Nullable Side opposite(Side side) {
    GroupView own = side.group();
    Face from = own.faces[side.face()];
    int id = from.groupAcross(side.index(), own.id);
    int face = from.neighbours()[side.index()];
    GroupView group = id == own.id ? own : id == Words.NONE ? null : group(id);
    if (group == null || !group.hasFace(face) || (group == own && face == side.face())) {
      return null;
    }
    Side found = find(side, group, face, true);
    return found != null ? found : find(side, group, face, false);
  }

  private static @Nullable Side find(Side side, GroupView group, int face, boolean leadingBack) {
    int[] neighbours = group.faces[face].neighbours();
    for (int index = 0; index < neighbours.length; index++) {
      if (!leadingBack || neighbours[index] == side.face()) {
        Side other = new Side(group, face, index);
        if (side.liesOn(other) && (!leadingBack || other.leadsTo(side))) {
          return other;
        }
      }
    }
    return null;
  }
}
