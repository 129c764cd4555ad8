package dev.navsmith.fox;

import dev.navsmith.format.Edit;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Selected;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Applies an edit to tiles. */
final class Editor {
  private final Atlas atlas;
  private final Selected selected;
  private final Edit edit;
  private final Job job;
  private final boolean forGiant;
  private final IntUnaryOperator change;
  private final MovingSeams seams;

  private Editor(FoxFormat format, Atlas atlas, Selected selected, Edit edit, Job job) {
    this.atlas = atlas;
    this.selected = selected;
    this.edit = edit;
    this.job = job;
    forGiant = Attributes.forGiant(edit.settings());
    change = change(format, edit);
    seams =
        edit.deletes() || edit.movement().isEmpty()
            ? MovingSeams.NONE
            : MovingSeams.of(atlas, selected, job);
  }

  static List<MeshFile<Nav2>> edit(
      FoxFormat format, List<MeshFile<Nav2>> files, Selected selected, Edit edit, Job job) {
    Atlas atlas = new Atlas(files);
    Editor editor = new Editor(format, atlas, selected, edit, job);
    List<Tile> edited = job.map("Editing", atlas.tiles, editor::apply);
    return SeamKeeper.afterEdit(atlas, Atlas.inOrder(files, edited), job);
  }

  /** Returns what the edit makes of an attribute word. */
  private static IntUnaryOperator change(FoxFormat format, Edit edit) {
    OptionalInt word = Attributes.chosen(edit.settings());
    int set = 0;
    int cleared = 0;
    for (String tag : edit.addedTags()) {
      if (Attributes.word(tag).isPresent()) {
        word = Attributes.word(tag);
      } else {
        set |= Attributes.bit(tag).orElseThrow(() -> Edit.refusal(format, "the tag " + tag));
      }
    }
    for (String tag : edit.removedTags()) {
      cleared |= Attributes.bit(tag).orElseThrow(() -> Edit.refusal(format, "--remove-tag " + tag));
    }
    int keep = (word.isPresent() ? 0 : Point.MOST) & ~cleared;
    int add = (word.orElse(0) | set) & ~cleared;
    return attributes -> (attributes & keep) | add;
  }

  private Tile apply(Tile tile) {
    if (tile.files.stream().noneMatch(selected::touches) && !seams.touches(tile)) {
      return tile;
    }
    try {
      Optional<Vec3> move = edit.deletes() ? Optional.empty() : edit.movement();
      move.ifPresent(by -> requireMovable(tile, by));
      if (edit.deletes() || !isWhole(tile)) {
        return redraw(tile, move);
      }
      // The preset leaves the islands as they are, as the modders who found it do.
      boolean inPlace =
          !tile.nav().isSky()
              && (forGiant || (tile.nav().part() == 0 && tile.nav().islandGraphs().isEmpty()));
      if (inPlace) {
        tile.noteIfIncomplete(job, "It needs the same edit.");
      }
      Tile changed =
          inPlace
              ? tile.with(tile.parts().stream().map(part -> relabel(tile, part)).toList())
              : redraw(tile, Optional.empty());
      return move.map(
              by ->
                  changed.with(
                      changed.parts().stream().map(part -> Mover.whole(part, by)).toList()))
          .orElse(changed);
    } catch (NavsmithException e) {
      throw e.in(tile.main().label());
    }
  }

  private static void requireMovable(Tile tile, Vec3 by) {
    if (tile.nav().isTiled() && (by.x() != 0 || by.z() != 0)) {
      throw new UsageException(
          tile.main().label()
              + " is a tile, whose place in plan is fixed by its number, so it moves only"
              + " along y. To move it elsewhere, convert it with --tiles and --move.");
    }
    if (!tile.isComplete()) {
      throw tile.otherPartNeeded();
    }
  }

  private boolean isWhole(Tile tile) {
    return selected.isEverything()
        || tile.groups.stream()
            .allMatch(
                group ->
                    IntStream.range(0, group.faces.length)
                        .allMatch(face -> selected.has(group.file, group.faceId(face))));
  }

  /**
   * Changes the attributes of all segments and islands of a file, and nothing that follows from
   * them.
   */
  private Nav2 relabel(Tile tile, Nav2 nav) {
    List<Group> groups = new ArrayList<>();
    for (Group group : nav.groups()) {
      List<SegmentGraph.Node> coarse =
          group.segmentGraph().nodes().stream()
              .map(
                  node ->
                      new SegmentGraph.Node(
                          node.position(), slots(tile, node.islands().clone()), node.links()))
              .toList();
      groups.add(
          group.with(
              group.segments().stream()
                  .map(each -> each.withAttributes(change.applyAsInt(each.attributes())))
                  .toList(),
              new SegmentGraph(coarse, group.segmentGraph().reserved())));
    }
    List<IslandGraph> graphs = new ArrayList<>(nav.islandGraphs());
    if (!graphs.isEmpty()) {
      List<IslandGraph.Island> islands =
          graphs.get(0).islands().stream()
              .map(each -> each.withAttributes(change.applyAsInt(each.attributes())))
              .toList();
      graphs.set(0, new IslandGraph(islands, graphs.get(0).borders()));
    }
    return nav.with(groups, graphs);
  }

  /** Puts 0 into a segment's spare island slots, if the preset asks for it. */
  private int[] slots(Tile tile, int[] islands) {
    List<IslandGraph> graphs = tile.nav().islandGraphs();
    for (int slot = 1; forGiant && slot < islands.length; slot++) {
      if (slot >= graphs.size() || !IslandFinder.isUsed(tile.nav(), slot, graphs.get(slot))) {
        islands[slot] = 0;
      }
    }
    return islands;
  }

  /** Changes the selected faces, and derives the tables anew. */
  private Tile redraw(Tile tile, Optional<Vec3> move) {
    boolean changesFaces = edit.deletes() || move.isPresent() || forGiant;
    if (tile.groups.stream().noneMatch(group -> changes(group, changesFaces))
        && !seams.touches(tile)) {
      return tile;
    }
    Redraw redraw = new Redraw(atlas, tile, job);
    Draft draft = redraw.draft;
    List<DraftFace> chosen = draft.faces().stream().filter(face -> isSelected(tile, face)).toList();
    chosen.forEach(face -> face.attributes = change.applyAsInt(face.attributes));
    draft.delete(edit.deletes() ? new HashSet<>(chosen)::contains : face -> false);
    chosen.forEach(face -> slots(tile, face.segment().islands));
    move.ifPresent(by -> Mover.faces(draft, chosen, corner -> seams.has(tile, corner), by));
    return redraw.finish();
  }

  private boolean changes(GroupView group, boolean always) {
    for (int face = 0; face < group.faces.length; face++) {
      int attributes = group.segment(group.segmentOf[face]).attributes();
      if ((always || change.applyAsInt(attributes) != attributes)
          && selected.has(group.file, group.faceId(face))) {
        return true;
      }
    }
    return false;
  }

  private boolean isSelected(Tile tile, DraftFace face) {
    GroupView group = Objects.requireNonNull(tile.group(face.segment().group));
    return selected.has(group.file, group.faceId(face.number));
  }
}
