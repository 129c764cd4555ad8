package dev.navsmith.shape;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.mesh.Portals;
import dev.navsmith.mesh.Soup;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/** Stitches a mesh's faces on trial, and finds the lines that make the result equal to the mesh. */
final class Corrections {
  /** How far the end of a line is moved inward, in turn, until it lies on its polygon alone. */
  private static final double[] NUDGES = {0.01, 0.1, 0.5, 1};

  record Line(Soup.Label label, Vec3 start, Vec3 end) {}

  private final NavMesh mesh;
  private final NavMesh trial;
  private final double tolerance;
  private final UnaryOperator<Vec3> rounding;

  /** The polygon of the mesh that each polygon of the trial is a piece of, and the reverse. */
  private final int[] owners;

  private final Buckets pieces;
  private final Set<Line> lines = new LinkedHashSet<>();

  Corrections(NavMesh mesh, Soup faces, IntList polygonOfFace, UnaryOperator<Vec3> rounding) {
    this.mesh = mesh;
    this.rounding = rounding;
    trial = Stitcher.stitch(faces, Job.standard());
    tolerance = Stitcher.tolerance(faces);
    owners = new int[trial.polygonCount()];
    Arrays.setAll(owners, piece -> polygonOfFace.get(trial.number(piece) - 1));
    pieces = Buckets.of(owners, mesh.polygonCount());
  }

  /** Returns the lines, by group. */
  List<Line> lines() {
    List<Passage> passages = new ArrayList<>();
    Passage.among(mesh, this::isKept, passages::add);
    long[] wanted =
        passages.stream().mapToLong(way -> Pairs.sortable(way.from(), way.to())).sorted().toArray();
    long[] found = closeAllBut(wanted);
    Islands islands = Islands.of(trial);
    for (Passage passage : passages) {
      boolean joined =
          Arrays.binarySearch(found, Pairs.sortable(passage.from(), passage.to())) >= 0;
      // Of a portal between several pieces, a stretch may be level and the rest a step.
      boolean whole = pieceCount(passage.from()) == 1 && pieceCount(passage.to()) == 1;
      if (!(joined && whole) && !openContacts(passage) && !joined) {
        openAcross(passage, islands);
      }
    }
    mesh.links().forEach(this::addLink);
    return lines.stream().sorted(Comparator.comparing(line -> line.label.group())).toList();
  }

  /** Closes the trial's portals that are not wanted, and returns the pairs that stay joined. */
  private long[] closeAllBut(long[] wanted) {
    LongStream.Builder found = LongStream.builder();
    Portals portals = trial.portals();
    for (int from = 0; from < owners.length; from++) {
      for (int portal = portals.first(from); portal < portals.end(from); portal++) {
        int to = portals.target(portal);
        long pair = Pairs.sortable(owners[from], owners[to]);
        if (Arrays.binarySearch(wanted, pair) >= 0) {
          found.add(pair);
        } else if (owners[from] != owners[to]) {
          addBetween(LineGroups.CLOSED, from, to);
        }
      }
    }
    return found.build().sorted().toArray();
  }

  /** Opens the pieces that meet along a passage, and says whether there are any. */
  private boolean openContacts(Passage passage) {
    boolean touches = false;
    for (int from : piecesIn(passage.from(), box(passage))) {
      for (int to : piecesIn(passage.to(), Polygons.cornerBox(trial, from))) {
        if (trial.portals().between(from, to) < 0
            && !Contact.all(trial, from, to, tolerance).isEmpty()) {
          addBetween(LineGroups.OPEN, from, to);
          touches = true;
        }
      }
    }
    return touches;
  }

  /** Joins polygons that do not meet, unless that only replaces a sliver which nothing needs. */
  private void openAcross(Passage passage, Islands islands) {
    Vec3 middle = mesh.frame().fromPlan(box(passage).centre());
    Spot from = nearest(passage.from(), middle);
    Spot to = nearest(passage.to(), middle);
    if (passage.direct() || islands.islandOf(from.polygon()) != islands.islandOf(to.polygon())) {
      add(LineGroups.OPEN, List.of(), from, to);
    }
  }

  private Box box(Passage passage) {
    Portals portals = mesh.portals();
    int portal = passage.portal();
    return Box.between(
        new Vec3(portals.ax(portal), portals.ay(portal), 0),
        new Vec3(portals.bx(portal), portals.by(portal), 0));
  }

  private void addLink(Link link) {
    List<Integer> from = Passage.keptFrom(mesh, link.from(), this::isKept);
    List<Integer> to = Passage.keptFrom(mesh, link.to(), this::isKept);
    if (!from.isEmpty() && !to.isEmpty()) {
      add(
          LineGroups.of(link.kind()),
          link.tags(),
          nearest(from.get(0), link.start()),
          nearest(to.get(0), link.end()));
    }
  }

  private void addBetween(String group, int from, int to) {
    add(group, List.of(), new Spot(from, trial.centre(from)), new Spot(to, trial.centre(to)));
  }

  private void add(String group, List<String> tags, Spot from, Spot to) {
    lines.add(
        new Line(
            new Soup.Label(group, MaterialNames.of(tags)), unmistakable(from), unmistakable(to)));
  }

  /** Returns a point near a spot that the stitcher will find on the same polygon. */
  private Vec3 unmistakable(Spot spot) {
    int polygon = spot.polygon();
    Vec3 centre = trial.centre(polygon);
    List<Vec3> choices = new ArrayList<>();
    for (double nudge : NUDGES) {
      choices.add(spot.point().towards(centre, nudge));
    }
    for (int corner = 0; corner < trial.cornerCount(polygon); corner++) {
      choices.add(trial.position(trial.vertex(polygon, corner)).towards(centre, NUDGES[0]));
    }
    for (Vec3 choice : choices) {
      Vec3 plan = trial.frame().toPlan(choice);
      Vec3 point = rounding.apply(trial.pointAt(polygon, plan.x(), plan.y()));
      if (trial.index().nearest(point).filter(found -> found.polygon() == polygon).isPresent()) {
        return point;
      }
    }
    return rounding.apply(centre);
  }

  /** Returns the spot on a polygon's pieces that is nearest in plan to a point. */
  private Spot nearest(int polygon, Vec3 point) {
    return Pieces.nearest(trial, pieces, List.of(polygon), point).orElseThrow();
  }

  private List<Integer> piecesIn(int polygon, Box box) {
    List<Integer> found = new ArrayList<>();
    trial
        .index()
        .forEachIn(
            box.min().x() - tolerance,
            box.min().y() - tolerance,
            box.max().x() + tolerance,
            box.max().y() + tolerance,
            found::add);
    found.removeIf(piece -> owners[piece] != polygon);
    return found;
  }

  private boolean isKept(int polygon) {
    return pieceCount(polygon) > 0;
  }

  private int pieceCount(int polygon) {
    return pieces.first()[polygon + 1] - pieces.first()[polygon];
  }
}
