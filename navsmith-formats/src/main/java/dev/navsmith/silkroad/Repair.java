package dev.navsmith.silkroad;

import dev.navsmith.format.Finding;
import dev.navsmith.format.Findings;
import dev.navsmith.format.Mend;
import dev.navsmith.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Works out again what follows from a region's tiles and objects: its cells, their lists of
 * objects, and its edges. Regions with nothing to mend stay as they are.
 */
final class Repair {
  private static final String CELLS = "Made the cells fit the blocked bits of the tiles.";
  private static final String SEAM =
      "Rewrote the edges on the border to match the neighbours' cells.";
  private static final Map<String, String> DONE =
      Map.of(
          Rules.OPEN_COUNT.code(), CELLS,
          Rules.CELL_SHAPE.code(), CELLS,
          Rules.CELL_COVER.code(), CELLS,
          Rules.BLOCKED_BIT.code(), CELLS,
          Rules.TILE_CELL.code(), "Gave each tile the number of its cell.",
          Rules.SEAM.code(), SEAM,
          Rules.OLD_SEAM.code(), SEAM,
          Rules.OBJECT_INDEX.code(),
              "Removed the references to objects that the region does not have.",
          Rules.OBJECT_UNLISTED.code(), "Listed each object in the cells that it reaches into.",
          Rules.EDGE_GAP.code(), "Added the edges that were missing.");

  private Repair() {}

  static List<Site> of(Atlas world, Consumer<Mend> mends, Job job) {
    Models models = new Models(world);
    Findings findings = new Findings();
    WorldCheck.run(world, models, findings, job);
    Map<String, Set<String>> codes = new HashMap<>();
    findings.toList().stream()
        .filter(Finding::repairable)
        .forEach(
            found ->
                codes
                    .computeIfAbsent(found.file(), file -> new LinkedHashSet<>())
                    .add(found.code()));
    Predicate<Site> faulty = site -> codes.containsKey(site.label());
    List<Site> recut =
        job.map(
            "Repairing",
            world.sites(),
            site -> faulty.test(site) ? mendObjects(mendCells(site), models) : site);
    List<Site> repaired = Seams.settle(world.with(recut), faulty, job);
    for (int i = 0; i < repaired.size(); i++) {
      Site site = repaired.get(i);
      if (!site.region().equals(world.sites().get(i).region())) {
        for (String code : codes.getOrDefault(site.label(), Set.of(Rules.SEAM.code()))) {
          mends.accept(
              new Mend(
                  site.label(),
                  code,
                  DONE.getOrDefault(code, "Replaced the edges that did not fit the cells.")));
        }
      }
    }
    return repaired;
  }

  private static Site mendCells(Site site) {
    Region region = site.region();
    return RegionCheck.hasSoundCells(site)
        ? site
        : site.with(Partition.of(region, region.tiles()::isBlocked));
  }

  private static Site mendObjects(Site site, Models models) {
    Region region = site.region();
    int count = region.objects().size();
    List<List<Integer>> lists = new ArrayList<>();
    for (Cell cell : region.cells()) {
      lists.add(
          cell.objects().stream()
              .filter(index -> index < count)
              .collect(Collectors.toCollection(ArrayList::new)));
    }
    for (int index = 0; index < count; index++) {
      for (int cell : ObjectCheck.cellsLacking(site, index, models)) {
        lists.get(cell).add(index);
      }
    }
    List<Cell> cells =
        IntStream.range(0, lists.size())
            .mapToObj(i -> new Cell(region.cells().get(i).bounds(), lists.get(i)))
            .toList();
    List<Placement> objects =
        region.objects().stream().map(object -> withoutDanglingLinks(object, count)).toList();
    return site.with(region.withObjects(objects).withCells(region.openCells(), cells));
  }

  /** A link keeps its place in the list, by which the copies of an object are matched. */
  private static Placement withoutDanglingLinks(Placement object, int count) {
    return object.withLinks(
        object.links().stream()
            .map(link -> link.isSet() && link.otherObject() >= count ? Placement.Joint.UNSET : link)
            .toList());
  }
}
