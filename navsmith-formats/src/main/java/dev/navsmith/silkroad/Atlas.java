package dev.navsmith.silkroad;

import dev.navsmith.format.MeshFile;
import dev.navsmith.io.Folder;
import dev.navsmith.job.Job;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The regions of one folder, which make one world, and the seams between them. */
final class Atlas {
  private final DataFolder folder;
  private final Predicate<RegionId> enabled;
  private final List<Site> sites;
  private final Map<RegionId, Site> byId = new HashMap<>();
  private final Map<Border, RegionId> seams = new HashMap<>();

  /** The regions that the crossings on each side lead to. */
  private final Map<Border, Set<RegionId>> named = new LinkedHashMap<>();

  private record Border(RegionId region, Side side) {}

  Atlas(DataFolder folder, Predicate<RegionId> enabled, List<Site> sites) {
    this.folder = folder;
    this.enabled = enabled;
    this.sites = sites;
    sites.stream()
        .filter(site -> site.file().name().equalsIgnoreCase(site.id().fileName()))
        .forEach(site -> byId.putIfAbsent(site.id(), site));
    sites.forEach(site -> byId.putIfAbsent(site.id(), site));
    findSeams();
  }

  /** Sorts files into worlds. */
  static List<Atlas> of(List<MeshFile<Region>> files, Job job) {
    Map<Path, List<Site>> byFolder = new LinkedHashMap<>();
    for (MeshFile<Region> file : files) {
      byFolder
          .computeIfAbsent(Folder.around(file.path()), path -> new ArrayList<>())
          .add(Site.of(file));
    }
    List<Atlas> worlds = new ArrayList<>();
    byFolder.forEach((path, sites) -> worlds.add(inFolder(new DataFolder(path, job), sites)));
    return worlds;
  }

  /** A region that is opened alone is meant, whether it is switched on or not. */
  private static Atlas inFolder(DataFolder folder, List<Site> sites) {
    Optional<MapInfo> map = sites.size() == 1 ? Optional.empty() : MapInfo.readOrNote(folder);
    return new Atlas(folder, id -> map.isEmpty() || map.get().isEnabled(id), sites);
  }

  DataFolder folder() {
    return folder;
  }

  /** Says whether the game loads both of two regions, or neither. */
  boolean loadsAlike(RegionId one, RegionId other) {
    return enabled.test(one) == enabled.test(other);
  }

  /** Returns the part that the game loads. If it loads none, the user must mean the rest. */
  Atlas loaded() {
    List<Site> on = sites.stream().filter(site -> enabled.test(site.id())).toList();
    return on.isEmpty() || on.size() == sites.size() ? this : with(on);
  }

  List<Site> sites() {
    return sites;
  }

  /** Returns the same world with other documents. */
  Atlas with(List<Site> others) {
    return new Atlas(folder, enabled, others);
  }

  Optional<Site> site(RegionId id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** Says whether a file is the one that counts for its region, rather than a second copy. */
  boolean counts(Site site) {
    return site(site.id()).filter(first -> first.label().equals(site.label())).isPresent();
  }

  /** Returns the region that shares a side with another, if it was opened. */
  Optional<Site> neighbour(Site site, Side side) {
    return Optional.ofNullable(seams.get(new Border(site.id(), side)))
        .filter(id -> counts(site))
        .flatMap(this::site);
  }

  /** The ids in the edges decide. Only where neither region has a crossing does their place. */
  private void findSeams() {
    List<Site> counting = sites.stream().filter(this::counts).toList();
    counting.forEach(this::collectNames);
    named.forEach((border, others) -> others.forEach(other -> join(border, other)));
    for (Site site : counting) {
      for (Side side : Side.ALL) {
        Border border = new Border(site.id(), side);
        site.id()
            .beyond(side)
            .filter(other -> !named.containsKey(border) && loadsAlike(site.id(), other))
            .ifPresent(other -> join(border, other));
      }
    }
  }

  private void collectNames(Site site) {
    for (Crossing crossing : site.region().globalEdges()) {
      Run run = crossing.run().orElse(null);
      if (run != null && crossing.region0().equals(site.id())) {
        Border border = new Border(site.id(), run.side());
        named.computeIfAbsent(border, first -> new LinkedHashSet<>()).add(crossing.region1());
      }
    }
  }

  /** Makes a seam, unless a side has one already or the other region names a third. */
  private void join(Border border, RegionId other) {
    Border facing = new Border(other, border.side.opposite());
    Set<RegionId> back = named.get(facing);
    if (byId.containsKey(other)
        && (back == null || back.contains(border.region))
        && !other.equals(border.region)
        && !seams.containsKey(border)
        && !seams.containsKey(facing)) {
      seams.put(border, other);
      seams.put(facing, border.region);
    }
  }
}
