package dev.navsmith.silkroad;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Gives one region the edges that its cells call for. Each edge that is still true stays as it is,
 * and the gaps between those are filled.
 *
 * <p>Two open tiles are joined unless both had a wall on the side between them. So a wall that was
 * put across open ground stays, and one that faced a tile which is now open goes.
 */
final class Wiring {
  private final Atlas world;
  private final Site site;
  private final Land own;
  private final Map<Side, Land> neighbours = new EnumMap<>(Side.class);
  private final Perimeter perimeter;

  /** Where the old crossings lead, by {@link Run#key}: all that is known of an absent neighbour. */
  private final Map<Integer, Beyond> unseen = new HashMap<>();

  private final List<Crossing> global = new ArrayList<>();
  private final List<Edge> internal = new ArrayList<>();

  /** A region's new cells and old edges. */
  private record Land(RegionId id, CellMap cells, Boundary boundary) {
    Land(Site site) {
      this(site.id(), new CellMap(site.region()), Boundary.of(site.region()));
    }
  }

  /** The open cell that a tile side leads to. */
  private record Beyond(RegionId region, int cell) {}

  private Wiring(Atlas world, Site site) {
    this.world = world;
    this.site = site;
    own = new Land(site);
    perimeter = new Perimeter(own.cells);
    for (Side side : Side.ALL) {
      world.neighbour(site, side).ifPresent(other -> neighbours.put(side, new Land(other)));
    }
    site.region().globalEdges().forEach(crossing -> crossing.way().ifPresent(this::remember));
  }

  /** Mends all edges of a region. Returns the same document if none has to change. */
  static Region whole(Atlas world, Site site) {
    return new Wiring(world, site).mend(run -> true, true);
  }

  /** Mends likewise the edges on some sides of a region's border, and no others. */
  static Region borders(Atlas world, Site site, List<Side> sides) {
    return new Wiring(world, site)
        .mend(run -> run.isOnBorder() && sides.contains(run.side()), false);
  }

  private void remember(Crossing.Way way) {
    boolean plausible =
        way.from().equals(site.id())
            || site.id().beyond(way.run().side()).equals(Optional.of(way.to()));
    if (plausible && (world.site(way.to()).isEmpty() || !world.counts(site))) {
      for (int place = way.run().from(); place < way.run().to(); place++) {
        unseen.putIfAbsent(way.run().key(place), new Beyond(way.to(), way.toCell()));
      }
    }
  }

  private Region mend(Predicate<Run> inScope, boolean dropStrays) {
    Region region = site.region();
    for (Crossing crossing : region.globalEdges()) {
      boolean judged = crossing.run().map(inScope::test).orElse(dropStrays);
      if (!judged || (isTrue(crossing) && perimeter.claim(crossing).isEmpty())) {
        global.add(crossing);
      }
    }
    for (Edge edge : region.internalEdges()) {
      boolean judged = edge.run().map(inScope::test).orElse(dropStrays);
      if (!judged || (isTrue(edge) && perimeter.claim(edge).isEmpty())) {
        internal.add(edge);
      }
    }
    for (int cell = 0; cell < own.cells.openCount(); cell++) {
      for (Run gap : perimeter.gaps(cell)) {
        if (inScope.test(gap)) {
          fill(cell, gap);
        }
      }
    }
    boolean same = global.equals(region.globalEdges()) && internal.equals(region.internalEdges());
    return same ? region : region.withEdges(global, internal);
  }

  private boolean isTrue(Crossing crossing) {
    Run run = crossing.run().orElse(null);
    if (run == null || !crossing.region0().equals(site.id())) {
      return false;
    }
    Land other = neighbours.get(run.side());
    return (other == null || other.boundary.mirrors(crossing))
        && leadsTo(run, Optional.of(new Beyond(crossing.region1(), crossing.edge().cell1())));
  }

  /** An edge that names two cells is true if it lies between them, which the perimeter judges. */
  private boolean isTrue(Edge edge) {
    return edge.cell1() != Edge.NO_CELL
        || edge.run().filter(run -> leadsTo(run, Optional.empty())).isPresent();
  }

  private boolean leadsTo(Run run, Optional<Beyond> expected) {
    for (int place = run.from(); place < run.to(); place++) {
      if (!beyond(run, place).equals(expected)) {
        return false;
      }
    }
    return true;
  }

  /** Returns where a tile side leads, or nothing for a wall. */
  private Optional<Beyond> beyond(Run run, int place) {
    Land other = run.isOnBorder() ? neighbours.get(run.side()) : own;
    if (other == null) {
      return Optional.ofNullable(unseen.get(run.key(place)));
    }
    Run facing = run.opposite();
    int cell = other.cells.openCellAt(facing.tile(place));
    return cell == CellMap.NONE
            || (own.boundary.hasWall(run, place) && other.boundary.hasWall(facing, place))
        ? Optional.empty()
        : Optional.of(new Beyond(other.id, cell));
  }

  /** Fills a gap with an edge for each stretch that faces one thing. */
  private void fill(int cell, Run gap) {
    int start = gap.from();
    while (start < gap.to()) {
      Optional<Beyond> beyond = beyond(gap, start);
      int end = start + 1;
      while (end < gap.to() && beyond(gap, end).equals(beyond)) {
        end++;
      }
      add(cell, gap.part(start, end), beyond);
      start = end;
    }
  }

  private void add(int cell, Run run, Optional<Beyond> beyond) {
    if (beyond.isEmpty()) {
      internal.add(Edge.wall(run, cell));
    } else if (run.isOnBorder()) {
      global.add(
          new Crossing(
              Edge.between(run, EdgeFlags.GLOBAL, cell, beyond.get().cell),
              site.id(),
              beyond.get().region));
    } else if (cell < beyond.get().cell) { // One record serves both cells.
      internal.add(Edge.between(run, EdgeFlags.INTERNAL, cell, beyond.get().cell));
    }
  }
}
