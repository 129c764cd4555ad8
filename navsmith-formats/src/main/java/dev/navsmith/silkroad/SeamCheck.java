package dev.navsmith.silkroad;

import dev.navsmith.format.Findings;
import dev.navsmith.util.Numbers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks one region against the neighbours that were opened with it. */
final class SeamCheck {
  private static final double SAME_HEIGHT = 0.01;

  private final Atlas world;
  private final Site site;
  private final Findings.InFile findings;
  private final Map<RegionId, Boundary> boundaries = new HashMap<>();

  SeamCheck(Atlas world, Site site, Findings.InFile findings) {
    this.world = world;
    this.site = site;
    this.findings = findings;
  }

  void run() {
    if (!world.counts(site)) {
      findings.report(
          Rules.DOUBLED_REGION,
          "",
          world.site(site.id()).orElseThrow().file().name() + " is region " + site.id() + " too.");
      return;
    }
    Set<RegionId> odd = new HashSet<>();
    for (int i = 0; i < site.region().globalEdges().size(); i++) {
      checkCrossing(i, odd);
    }
    for (Side side : List.of(Side.NORTH, Side.EAST)) {
      world
          .neighbour(site, side)
          .filter(other -> world.loadsAlike(site.id(), other.id()))
          .ifPresent(
              other -> {
                checkHeights(side, other);
                checkWalls(Run.border(side), other);
              });
    }
  }

  private void checkCrossing(int index, Set<RegionId> odd) {
    Crossing crossing = site.region().globalEdges().get(index);
    Run run = crossing.run().orElse(null);
    if (run == null) {
      return;
    }
    RegionId to = crossing.region1();
    if (!site.id().beyond(run.side()).equals(Optional.of(to)) && odd.add(to)) {
      findings.report(
          Rules.ODD_NEIGHBOUR,
          "global edge " + index,
          site.middle(run.rect()),
          "It leads to region " + to + ", which does not lie to the " + run.side() + ".");
    }
    world
        .site(to)
        .filter(other -> !boundary(other).mirrors(crossing))
        .ifPresent(
            other ->
                findings.report(
                    site.region().isOld() || other.region().isOld() ? Rules.OLD_SEAM : Rules.SEAM,
                    "global edge " + index,
                    site.middle(run.rect()),
                    "It leads from cell "
                        + crossing.edge().cell0()
                        + " to cell "
                        + crossing.edge().cell1()
                        + " of "
                        + other.file().name()
                        + ", which has no matching edge back."));
  }

  private void checkHeights(Side side, Site other) {
    int last = Tiles.PER_SIDE;
    float[][] own = site.region().heights();
    float[][] theirs = other.region().heights();
    double worst = 0;
    int worstAt = 0;
    for (int i = 0; i <= last; i++) {
      double step =
          Math.abs(side == Side.NORTH ? own[last][i] - theirs[0][i] : own[i][last] - theirs[i][0]);
      if (step > worst) {
        worst = step;
        worstAt = i;
      }
    }
    if (worst > SAME_HEIGHT) {
      findings.report(
          Rules.SEAM_HEIGHT,
          side + " border",
          site.middle(Run.border(side).part(worstAt, worstAt).rect()),
          "The heights differ from those of "
              + other.file().name()
              + " by up to "
              + Numbers.text(worst)
              + ".");
    }
  }

  private void checkWalls(Run border, Site other) {
    Run facing = border.opposite();
    Boundary own = boundary(site);
    Boundary theirs = boundary(other);
    int[] walled =
        IntStream.range(0, Tiles.PER_SIDE)
            .filter(i -> own.hasWall(border, i) && theirs.hasWall(facing, i))
            .toArray();
    if (walled.length > 0) {
      findings.report(
          Rules.SEAM_WALL,
          border.side() + " border",
          site.middle(border.tile(walled[0])),
          "A wall parts open ground here from open ground in "
              + other.file().name()
              + ", along "
              + Numbers.count(walled.length, "tile")
              + ".");
    }
  }

  private Boundary boundary(Site of) {
    return boundaries.computeIfAbsent(of.id(), id -> Boundary.of(of.region()));
  }
}
