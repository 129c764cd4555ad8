package dev.navsmith.silkroad;

import dev.navsmith.format.MeshFile;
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
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The regions of one folder, which make one world, and the seams between them. Regions that
 * mapinfo.mfo has switched off are a world apart from the others, since the game never loads them.
 */
final class Atlas {
  private final DataFolder folder;
  private final boolean enabled;
  private final List<Site> sites;
  private final Map<RegionId, Site> byId = new HashMap<>();
  private final Map<Border, RegionId> seams = new HashMap<>();

  private record Border(RegionId region, Side side) {}

  Atlas(DataFolder folder, boolean enabled, List<Site> sites) {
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
          .computeIfAbsent(DataFolder.around(file.path()), path -> new ArrayList<>())
          .add(Site.of(file));
    }
    List<Atlas> worlds = new ArrayList<>();
    byFolder.forEach((path, sites) -> worlds.addAll(inFolder(new DataFolder(path, job), sites)));
    return worlds;
  }

  /** A region that is opened alone is meant, whether it is switched on or not. */
  private static List<Atlas> inFolder(DataFolder folder, List<Site> sites) {
    Optional<MapInfo> map = sites.size() == 1 ? Optional.empty() : MapInfo.readOrNote(folder);
    Map<Boolean, List<Site>> byState =
        sites.stream()
            .collect(
                Collectors.partitioningBy(site -> map.isEmpty() || map.get().isEnabled(site.id())));
    return Stream.of(true, false)
        .map(state -> new Atlas(folder, state, byState.getOrDefault(state, List.of())))
        .filter(world -> !world.sites.isEmpty())
        .toList();
  }

  DataFolder folder() {
    return folder;
  }

  boolean isEnabled() {
    return enabled;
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
    Map<Border, Set<RegionId>> named = new LinkedHashMap<>();
    List<Site> counting = sites.stream().filter(this::counts).toList();
    for (Site site : counting) {
      for (Crossing crossing : site.region().globalEdges()) {
        if (crossing.region0().equals(site.id())) {
          crossing
              .run()
              .ifPresent(
                  run ->
                      named
                          .computeIfAbsent(
                              new Border(site.id(), run.side()), border -> new LinkedHashSet<>())
                          .add(crossing.region1()));
        }
      }
    }
    BiConsumer<Border, RegionId> joinIfMutual =
        (border, other) -> {
          Set<RegionId> back = named.get(new Border(other, border.side.opposite()));
          if (back == null || back.contains(border.region)) {
            join(border, other);
          }
        };
    named.forEach((border, others) -> others.forEach(other -> joinIfMutual.accept(border, other)));
    for (Site site : counting) {
      for (Side side : Side.ALL) {
        Border border = new Border(site.id(), side);
        if (!named.containsKey(border)) {
          site.id().beyond(side).ifPresent(other -> joinIfMutual.accept(border, other));
        }
      }
    }
  }

  private void join(Border border, RegionId other) {
    Border facing = new Border(other, border.side.opposite());
    if (byId.containsKey(other)
        && !other.equals(border.region)
        && !seams.containsKey(border)
        && !seams.containsKey(facing)) {
      seams.put(border, other);
      seams.put(facing, border.region);
    }
  }
}
