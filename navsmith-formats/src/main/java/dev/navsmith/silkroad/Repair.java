package dev.navsmith.silkroad;

import dev.navsmith.format.Findings;
import dev.navsmith.format.Mend;
import dev.navsmith.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Works out again what follows from a region's tiles and objects: its cells, their lists of
 * objects, and its edges. Regions with nothing to mend stay as they are.
 */
final class Repair {

  private Repair() {}

  static List<Site> of(Atlas world, Consumer<Mend> mends, Job job) {
    Models models = new Models(world);
    Findings findings = new Findings();
    WorldCheck.run(world, models, findings, job);
    Map<String, List<Mend>> wanted =
        findings.mends().stream().collect(Collectors.groupingBy(Mend::file));
    Predicate<Site> faulty = site -> wanted.containsKey(site.label());
    List<Site> recut =
        job.map(
            "Repairing",
            world.sites(),
            site -> faulty.test(site) ? mendObjects(mendCells(site), models) : site);
    List<Site> repaired = Seams.settle(world.with(recut), faulty, job);
    for (int i = 0; i < repaired.size(); i++) {
      Site site = repaired.get(i);
      if (!site.region().equals(world.sites().get(i).region())) {
        // A region that had no fault of its own has followed a neighbour.
        Mend seam = new Mend(site.label(), Rules.SEAM.code(), Rules.SEAM.remedy());
        wanted.getOrDefault(site.label(), List.of(seam)).forEach(mends);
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
