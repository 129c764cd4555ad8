package dev.navsmith.silkroad;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import dev.navsmith.util.IntList;
import dev.navsmith.util.Numbers;
import dev.navsmith.util.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the user what of a mesh the regions that were built from it do not hold. */
final class Losses {
  private static final int MOST_PLACES_NAMED = 5;
  private static final int NONE = -1;

  private final NavMesh mesh;

  /** The open cells of all regions, numbered through, in sets that a walker can get around in. */
  private final UnionFind connected;

  private final Map<RegionId, Integer> firstCell = new HashMap<>();

  /** For each polygon, a cell that stands for it. */
  private final int[] cellOf;

  private final List<Vec3> cuts = new ArrayList<>();

  private Losses(NavMesh mesh, List<Site> sites) {
    this.mesh = mesh;
    int count = 0;
    for (Site site : sites) {
      firstCell.put(site.id(), count);
      count += site.region().openCount();
    }
    connected = new UnionFind(count);
    sites.forEach(this::connect);
    cellOf = new int[mesh.polygonCount()];
    Arrays.fill(cellOf, NONE);
  }

  /** Takes the samples and the regions that were made of them, in the same order. */
  static void note(NavMesh mesh, List<Sample> samples, List<Site> sites, Job job) {
    noteStoreys(samples, job);
    Losses losses = new Losses(mesh, sites);
    for (int i = 0; i < sites.size(); i++) {
      losses.assign(samples.get(i), sites.get(i).region());
    }
    losses.spread();
    if (!losses.cuts.isEmpty()) {
      job.note(
          "Closed "
              + Numbers.count(losses.cuts.size(), "passage")
              + " narrower than the grid of 20 units (28 on the diagonal),"
              + " too steep, or on a storey that is left out. What lies beyond is cut off. See "
              + places(losses.cuts)
              + ".");
    }
    losses.noteArea(sites, job);
  }

  private static void noteStoreys(List<Sample> samples, Job job) {
    long count = 0;
    List<Vec3> places = new ArrayList<>();
    for (Sample sample : samples) {
      int[] stacked = IntStream.range(0, Tiles.COUNT).filter(sample::isStacked).toArray();
      count += stacked.length;
      Arrays.stream(stacked).limit(1).mapToObj(sample::middle).forEach(places::add);
    }
    if (count > 0) {
      job.note(
          "Left out, since a region's terrain has one storey: the other storeys on "
              + Numbers.count(count, "tile")
              + ". The largest island is kept, and of that the lowest ground. See "
              + places(places)
              + ".");
    }
  }

  private void noteArea(List<Site> sites, Job job) {
    long open =
        sites.stream()
            .mapToLong(
                site ->
                    IntStream.range(0, Tiles.COUNT)
                        .filter(tile -> !site.region().tiles().isBlocked(tile))
                        .count())
            .sum();
    long percent = Math.round(100.0 * (double) open * Tiles.SIZE * Tiles.SIZE / mesh.planArea());
    if (percent != 100) {
      job.note(
          "The open tiles have "
              + percent
              + " % of the mesh's area, as seen from above. Ground that is narrower than the grid is left out or widened.");
    }
  }

  private static String places(List<Vec3> points) {
    String named =
        points.stream()
            .limit(MOST_PLACES_NAMED)
            .map(point -> Notation.describe(point).orElseGet(point::toString))
            .collect(Collectors.joining("; "));
    return points.size() > MOST_PLACES_NAMED ? named + "; and more" : named;
  }

  private int cell(RegionId region, int number) {
    return Objects.requireNonNull(firstCell.get(region)) + number;
  }

  private void connect(Site site) {
    for (Edge edge : site.region().internalEdges()) {
      if (!edge.blocks()) {
        connected.union(cell(site.id(), edge.cell0()), cell(site.id(), edge.cell1()));
      }
    }
    for (Crossing crossing : site.region().globalEdges()) {
      if (firstCell.containsKey(crossing.region1())) {
        connected.union(
            cell(site.id(), crossing.edge().cell0()),
            cell(crossing.region1(), crossing.edge().cell1()));
      }
    }
  }

  private void assign(Sample sample, Region region) {
    for (int tile = 0; tile < Tiles.COUNT; tile++) {
      if (!region.tiles().isBlocked(tile)) {
        int polygon = sample.polygon(tile);
        int cell = cell(sample.id(), region.tiles().cells().get(tile));
        if (cellOf[polygon] == NONE) {
          cellOf[polygon] = cell;
        } else if (connected.union(cellOf[polygon], cell)) {
          cuts.add(sample.middle(tile));
        }
      }
    }
  }

  /**
   * Spreads the cells over the polygons that got no tile. Where two meet that are not connected, a
   * passage was lost. They count as connected from then on, so that each loss is named once.
   */
  private void spread() {
    Portals portals = mesh.portals();
    IntList queue = new IntList();
    IntStream.range(0, cellOf.length)
        .filter(polygon -> cellOf[polygon] != NONE)
        .forEach(queue::add);
    for (int next = 0; next < queue.size(); next++) {
      int polygon = queue.get(next);
      for (int p = portals.first(polygon); p < portals.end(polygon); p++) {
        int target = portals.target(p);
        if (cellOf[target] == NONE) {
          cellOf[target] = cellOf[polygon];
          queue.add(target);
        } else if (connected.union(cellOf[polygon], cellOf[target])) {
          cuts.add(
              mesh.pointAt(
                  polygon,
                  (portals.ax(p) + portals.bx(p)) / 2,
                  (portals.ay(p) + portals.by(p)) / 2));
        }
      }
    }
  }
}
