package dev.navsmith.silkroad;

import dev.navsmith.format.MeshFile;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What is already in the folder that regions are built into. */
final class Surroundings {
  private final DataFolder folder;
  private final Path named;
  private final Optional<Path> mapFile;
  private final Optional<MapInfo> map;

  private Surroundings(Path named, Job job) {
    this.named = named;
    folder = new DataFolder(named.toAbsolutePath().normalize(), job);
    mapFile = find(MapInfo.FILE_NAME);
    map = mapFile.map(file -> MapInfo.read(file, job));
  }

  /** Looks at a folder of regions, or at the navmesh folder in a data folder. */
  static Surroundings of(Path output, Job job) {
    Surroundings direct = new Surroundings(output, job);
    return direct
        .find(DataFolder.NAVMESH)
        .filter(Files::isDirectory)
        .map(inner -> new Surroundings(inner, job))
        .orElse(direct);
  }

  /** Looks at the folder that a file is to be written into. */
  static Surroundings around(Path file, Job job) {
    return new Surroundings(file.resolveSibling(""), job);
  }

  DataFolder folder() {
    return folder;
  }

  /** Returns where a region is kept: in its present file, whatever the case of its name. */
  Path pathOf(RegionId id) {
    return find(id.fileName()).orElseGet(() -> named.resolve(id.fileName()));
  }

  /** Reads a region, if it is there. */
  Optional<Site> read(RegionId id) {
    return find(id.fileName()).map(path -> new Site(new MeshFile<>(path, readFile(path)), id));
  }

  private Region readFile(Path path) {
    try {
      return Region.read(Disk.read(path, folder.job()));
    } catch (NavsmithException e) {
      throw e.in(path.toString());
    }
  }

  /**
   * Reads the regions that touch the new ones, if only at a corner. Of those that the game does not
   * load, only the ones count that have a crossing to a new one.
   */
  List<Site> neighbours(List<Site> built) {
    Set<RegionId> ids = new TreeSet<>();
    for (Site site : built) {
      for (int i = 0; i < 9; i++) {
        RegionId.at(site.id().column() + i % 3 - 1, site.id().row() + i / 3 - 1)
            .ifPresent(ids::add);
      }
      site.region().globalEdges().forEach(crossing -> ids.add(crossing.region1()));
    }
    Set<RegionId> own = built.stream().map(Site::id).collect(Collectors.toSet());
    return ids.stream()
        .filter(id -> !own.contains(id))
        .flatMap(id -> read(id).stream())
        .filter(site -> isEnabled(site) || leadsTo(site.region(), own))
        .toList();
  }

  private boolean isEnabled(Site site) {
    return map.isEmpty() || map.get().isEnabled(site.id());
  }

  private static boolean leadsTo(Region region, Set<RegionId> ids) {
    return region.globalEdges().stream().map(Crossing::region1).anyMatch(ids::contains);
  }

  /** Returns mapinfo.mfo with the new regions switched on, if it is there and must change. */
  List<Output> enable(List<Site> built) {
    if (built.stream().allMatch(this::isEnabled)) {
      return List.of();
    }
    MapInfo changed = map.orElseThrow();
    for (Site site : built) {
      changed = changed.enabling(site.id());
    }
    return List.of(Output.of(mapFile.orElseThrow(), changed.write()));
  }

  private Optional<Path> find(String name) {
    return folder.find(name).map(found -> named.resolve(Disk.name(found)));
  }
}
