package dev.navsmith.silkroad;

import dev.navsmith.format.Edit;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Selected;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Blocks and paints the selected tiles, and mends the cells and edges that depend on them. */
final class Editor {
  private final Selected selected;
  private final boolean blocks;
  private final Settings settings;
  private final Job job;

  Editor(Selected selected, Edit edit, Job job) {
    this.selected = selected;
    this.blocks = edit.deletes();
    this.settings = Settings.of(edit.settings());
    this.job = job;
  }

  List<MeshFile<Region>> apply(List<MeshFile<Region>> files) {
    List<Atlas> worlds = Atlas.of(files, job.withListener(note -> {}));
    List<Site> touched =
        worlds.stream()
            .flatMap(world -> world.sites().stream())
            .filter(site -> selected.touches(site.file()))
            .toList();
    if (!touched.isEmpty() && touched.stream().allMatch(site -> chosen(site).isEmpty())) {
      job.note(
          "No tile is selected. A box takes the tiles whose middle is in it, height included; an object's triangles cannot be changed.");
    }
    return MeshFile.replace(
        files, worlds.stream().flatMap(world -> apply(world).stream()).map(Site::file));
  }

  private List<Site> apply(Atlas world) {
    List<Site> edited = job.map("Editing", world.sites(), this::edit);
    Set<String> recut = new HashSet<>();
    for (int i = 0; i < edited.size(); i++) {
      Region before = world.sites().get(i).region();
      Region after = edited.get(i).region();
      if (before.openCells() != after.openCells() || !before.cells().equals(after.cells())) {
        recut.add(edited.get(i).label());
      }
    }
    return Seams.settle(world.with(edited), site -> recut.contains(site.label()), job);
  }

  private Site edit(Site site) {
    BitSet chosen = chosen(site);
    if (chosen.isEmpty()) {
      return site;
    }
    Region region = settings.paint(site, chosen);
    double steepest = settings.maxSlope().orElse(Double.POSITIVE_INFINITY);
    BitSet closing = new BitSet();
    chosen.stream()
        .filter(tile -> blocks || Ground.slope(region.heights(), tile) > steepest)
        .forEach(closing::set);
    if (closing.isEmpty()) {
      return site.with(region);
    }
    if (!RegionCheck.hasSoundCells(site)) {
      throw new NavsmithException(
              "its cells and tiles disagree. Run repair on it before blocking tiles.")
          .in(site.label());
    }
    return site.with(
        Partition.of(region, tile -> closing.get(tile) || region.tiles().isBlocked(tile)));
  }

  /** Returns the tiles of the selected cells, but for those whose middle is outside the box. */
  private BitSet chosen(Site site) {
    BitSet chosen = new BitSet();
    if (selected.touches(site.file())) {
      CellMap cells = new CellMap(site.region());
      IntStream.range(0, cells.openCount())
          .filter(cell -> selected.has(site.file(), MeshView.idPrefix(site) + cell))
          .flatMap(cell -> cells.area(cell).map(Area::tiles).orElseGet(IntStream::empty))
          .filter(tile -> selected.box().map(box -> box.contains(site.middle(tile))).orElse(true))
          .forEach(chosen::set);
    }
    return chosen;
  }
}
