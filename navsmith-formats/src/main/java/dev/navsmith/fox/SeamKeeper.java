package dev.navsmith.fox;

import dev.navsmith.format.MeshFile;
import dev.navsmith.job.Job;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Brings the seams in line after tiles have changed: closes dead ends, and updates border rows. */
final class SeamKeeper {
  private final Atlas before;
  private final boolean closeOld;
  private final Job job;
  private final Map<Path, Tile> earlier = new HashMap<>();

  private SeamKeeper(Atlas before, boolean closeOld, Job job) {
    this.before = before;
    this.closeOld = closeOld;
    this.job = job;
    before.tiles.forEach(tile -> tile.files.forEach(file -> earlier.put(file.path(), tile)));
  }

  /** Closes the sides that an edit has left with nothing beyond them. */
  static List<MeshFile<Nav2>> afterEdit(Atlas before, List<MeshFile<Nav2>> files, Job job) {
    return new SeamKeeper(before, false, job).settle(files);
  }

  /** Closes all sides that have nothing beyond them, in the tiles that were changed. */
  static List<MeshFile<Nav2>> afterRepair(Atlas before, List<MeshFile<Nav2>> files, Job job) {
    return new SeamKeeper(before, true, job).settle(files);
  }

  private List<MeshFile<Nav2>> settle(List<MeshFile<Nav2>> files) {
    Atlas changed = new Atlas(files);
    List<MeshFile<Nav2>> closed =
        Atlas.inOrder(files, job.map("Joining", changed.tiles, tile -> close(changed, tile)));
    Atlas after = new Atlas(closed);
    BorderRows rows = new BorderRows(after);
    for (Tile tile : after.tiles) {
      if (hasChanged(tile)) {
        rows.update(earlier(tile), tile, this::noteUnseen);
      }
    }
    return Atlas.inOrder(closed, rows.tiles());
  }

  private Tile close(Atlas atlas, Tile tile) {
    List<Side> dead = new ArrayList<>();
    for (Seam seam : atlas.seams(tile)) {
      if (seam.neighbour() != null && (hasChanged(tile) || hasChanged(seam.neighbour()))) {
        Set<List<Double>> old = closeOld && hasChanged(tile) ? Set.of() : staleBefore(seam);
        seam.stale().stream()
            .filter(span -> !old.contains(place(span)))
            .forEach(span -> dead.add(span.side()));
      }
    }
    if (dead.isEmpty()) {
      return tile;
    }
    Redraw redraw = new Redraw(atlas, tile, job);
    dead.forEach(side -> redraw.draft.flank(side).close());
    return redraw.finish();
  }

  private Set<List<Double>> staleBefore(Seam seam) {
    return before.seam(earlier(seam.tile()), seam.rim(), seam.number()).stale().stream()
        .map(SeamKeeper::place)
        .collect(Collectors.toSet());
  }

  private static List<Double> place(Seam.Span span) {
    return List.of(span.low().x(), span.low().z(), span.high().x(), span.high().z());
  }

  private void noteUnseen(Seam seam) {
    job.note(
        seam.tile().main().label()
            + ": its border towards "
            + seam.neighbourName()
            + " has changed, but that file was not given. If there is one, it must change too:"
            + " run repair on the two together.");
  }

  private Tile earlier(Tile tile) {
    return Objects.requireNonNull(earlier.get(tile.main().path()));
  }

  @SuppressWarnings("ReferenceEquality") // A document that nothing changed is the same object.
  private boolean hasChanged(Tile tile) {
    return earlier(tile).nav() != tile.nav();
  }
}
