package dev.navsmith.bake;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Finds drop and jump links. From points along the mesh's rim it looks straight out for ground to
 * land on, and then samples the level around them again to see that the way is free.
 */
final class Leaps {
  /** Links between two polygons are about so many times the agent's height apart. */
  private static final double SPACING = 2;

  /** The cells that a leap has beyond the gap and the radii: two ledges, and room to land. */
  private static final int ROUNDING = 4;

  /** The cells by which simplified outlines may draw back from a slanting ledge. */
  private static final int SIMPLIFYING = 3;

  private final NavMesh mesh;
  private final Level level;
  private final Grid grid;
  private final BakeSettings settings;
  private final double spacing;
  private final double dropReach;
  private final double jumpReach;

  private Leaps(NavMesh mesh, Level level) {
    this.mesh = mesh;
    this.level = level;
    grid = level.grid();
    settings = level.settings();
    spacing = Math.max(ROUNDING, SPACING * settings.agentHeight / settings.cellSize);
    dropReach = 2 * grid.radius + ROUNDING + SIMPLIFYING;
    jumpReach = 2 * grid.radius + ROUNDING + settings.maxJumpAcross / settings.cellSize;
  }

  static List<Link> links(NavMesh mesh, Level level, Job job) {
    Leaps leaps = new Leaps(mesh, level);
    Map<Integer, List<Takeoff>> byTile = new TreeMap<>();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (Takeoff takeoff : leaps.takeoffs(polygon)) {
        int tile = leaps.grid.tileAt((int) takeoff.point.x(), (int) takeoff.point.y());
        byTile.computeIfAbsent(tile, unseen -> new ArrayList<>()).add(takeoff);
      }
    }
    Map<List<Integer>, List<Link>> byPolygons = new LinkedHashMap<>();
    job.map("Linking", List.copyOf(byTile.values()), leaps::possible).stream()
        .flatMap(List::stream)
        .flatMap(leaps::links)
        .forEach(link -> leaps.addUnlessCrowded(link, byPolygons));
    return byPolygons.values().stream().flatMap(List::stream).toList();
  }

  /** A point on the rim in grid space, and the step of one cell straight out from it. */
  private record Takeoff(int polygon, Vec3 point, Vec3 outwards) {}

  private List<Takeoff> takeoffs(int polygon) {
    BitSet open = new BitSet();
    for (int portal = mesh.portals().first(polygon);
        portal < mesh.portals().end(polygon);
        portal++) {
      open.set(mesh.portals().edge(portal));
    }
    List<Takeoff> takeoffs = new ArrayList<>();
    for (int edge = open.nextClearBit(0);
        edge < mesh.cornerCount(polygon);
        edge = open.nextClearBit(edge + 1)) {
      Vec3 a = grid.toGrid(Polygons.corner(mesh, polygon, edge));
      Vec3 b = grid.toGrid(Polygons.corner(mesh, polygon, edge + 1));
      double length = Plane.distance(a, b);
      Vec3 outwards = new Vec3(b.y() - a.y(), a.x() - b.x(), 0).times(1 / length);
      int count = length < ROUNDING ? 0 : Math.max(1, (int) (length / spacing));
      for (int i = 0; i < count; i++) {
        takeoffs.add(
            new Takeoff(polygon, onGround(polygon, a.towards(b, (i + 0.5) / count)), outwards));
      }
    }
    return takeoffs;
  }

  /** Returns the leaps that can be made from the takeoffs of one tile. */
  private List<Leap> possible(List<Takeoff> takeoffs) {
    List<Leap> leaps = new ArrayList<>();
    takeoffs.forEach(takeoff -> lookOut(takeoff, leaps));
    if (leaps.isEmpty()) {
      return leaps;
    }
    Box box = Box.EMPTY;
    for (Leap leap : leaps) {
      box = box.including(leap.start()).including(leap.end());
    }
    Window window =
        new Window(
                (int) box.min().x(), (int) box.min().y(), (int) box.max().x(), (int) box.max().y())
            .grown(grid.margin());
    Spans spans = Rasteriser.spans(level, level.trianglesNear(window), window);
    return leaps.stream().filter(leap -> leap.isPossible(spans, grid)).toList();
  }

  /**
   * Adds the nearest drop from a takeoff, and the nearest jump to ground on about its level. Each
   * lands a cell within the mesh, since with no radius its rim touches the wall.
   */
  private void lookOut(Takeoff takeoff, List<Leap> leaps) {
    double deepest = Math.max(settings.maxDrop, settings.maxJumpUp);
    double aboutLevel = Math.max(settings.maxJumpUp, grid.step);
    boolean dropped = false;
    double fallBefore = Double.NaN;
    for (double distance = 0.5; distance <= Math.max(dropReach, jumpReach); distance++) {
      Optional<Leap> found = landing(takeoff, distance);
      double fall = found.map(Leap::fall).orElse(Double.NaN);
      if (Math.abs(fall - fallBefore) <= grid.step) {
        Leap leap = found.orElseThrow();
        boolean drops = !dropped && !leap.across() && fall <= deepest;
        boolean jumps =
            leap.across()
                && fall <= aboutLevel
                && settings.maxJumpAcross > 0
                && distance <= jumpReach;
        if (drops || jumps) {
          leaps.add(leap);
        }
        if (fall <= aboutLevel) {
          return;
        }
        dropped |= drops;
      }
      fallBefore = fall;
    }
  }

  /**
   * Returns the leap to the highest ground, so far out, that is at most a step above the takeoff.
   */
  private Optional<Leap> landing(Takeoff takeoff, double distance) {
    Vec3 over = takeoff.point.plus(takeoff.outwards.times(distance));
    Vec3 plan = grid.toPlan(over.x(), over.y(), 0);
    List<Leap> leaps = new ArrayList<>();
    mesh.index()
        .forEachAt(
            plan.x(),
            plan.y(),
            polygon -> {
              Vec3 end = onGround(polygon, over);
              double fall = takeoff.point.z() - end.z();
              if (fall >= -grid.step) {
                leaps.add(
                    new Leap(
                        takeoff.polygon,
                        polygon,
                        takeoff.point,
                        end,
                        distance > dropReach || fall <= grid.step));
              }
            });
    return leaps.stream().min(Comparator.comparingDouble(Leap::fall));
  }

  /** Returns the link down or across, and the link back, as far as the agent can make them. */
  private Stream<Link> links(Leap leap) {
    Vec3 start = inGame(leap.start());
    Vec3 end = inGame(leap.end());
    Stream.Builder<Link> links = Stream.builder();
    if (leap.across() || leap.fall() <= settings.maxDrop) {
      links.add(
          new Link(
              leap.from(),
              leap.to(),
              start,
              end,
              leap.across() ? Link.Kind.JUMP : Link.Kind.DROP,
              List.of()));
    }
    if (leap.across() || leap.fall() <= settings.maxJumpUp) {
      links.add(new Link(leap.to(), leap.from(), end, start, Link.Kind.JUMP, List.of()));
    }
    return links.build().filter(link -> link.from() != link.to());
  }

  private void addUnlessCrowded(Link link, Map<List<Integer>, List<Link>> byPolygons) {
    List<Link> known =
        byPolygons.computeIfAbsent(List.of(link.from(), link.to()), unseen -> new ArrayList<>());
    double apart = 0.75 * spacing * settings.cellSize;
    if (known.stream().allMatch(other -> other.start().distanceTo(link.start()) > apart)) {
      known.add(link);
    }
  }

  private Vec3 onGround(int polygon, Vec3 point) {
    Vec3 plan = grid.toPlan(point.x(), point.y(), 0);
    return grid.toGrid(Polygons.ground(mesh, polygon, plan.x(), plan.y()));
  }

  private Vec3 inGame(Vec3 point) {
    return mesh.frame().fromPlan(grid.toPlan(point.x(), point.y(), point.z()));
  }
}
