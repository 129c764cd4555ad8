package dev.navsmith.diff;

import dev.navsmith.geometry.Box;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patches;
import dev.navsmith.util.Internal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What changed from one mesh to another. Polygons are matched by their corners, so new numbers are
 * no change. What is left over is compared by the ground that it covers. Immutable.
 */
public final class MeshDiff {
  /** In metres: more than any format rounds a mesh of usual size. */
  private static final double LEAST_TOLERANCE = 0.005;

  /** The coarsest format has 16 bits for the extent of a file, on each of three axes. */
  private static final double ROUNDING_OF_EXTENT = 2.0 / 65535;

  private final NavMesh before;
  private final NavMesh after;
  private final List<Change> changes;

  private MeshDiff(NavMesh before, NavMesh after, List<Change> changes) {
    this.before = before;
    this.after = after;
    this.changes = changes;
  }

  /**
   * Compares two revisions of a mesh of one game. A polygon that keeps its id, and its shape or its
   * place, has moved rather than been replaced.
   */
  public static MeshDiff ofRevisions(NavMesh before, NavMesh after) {
    return of(before, after, true, OptionalDouble.empty());
  }

  /**
   * Compares meshes of any two games at real size, in the coordinates of the first. Ids play no
   * part, and neither do tags that only one of the meshes uses.
   */
  public static MeshDiff byGeometry(NavMesh before, NavMesh after) {
    return of(before, after, false, OptionalDouble.empty());
  }

  /** Compares either way, with a tolerance in the first mesh's unit, or else one that fits. */
  @Internal
  public static MeshDiff of(
      NavMesh before, NavMesh after, boolean sameGame, OptionalDouble within) {
    Side old = new Side(before);
    Side now = new Side(after.in(before.frame()));
    double tolerance = within.orElseGet(() -> Math.max(tolerance(old), tolerance(now)));
    Map<List<Object>, Change> found = new LinkedHashMap<>();
    Consumer<Change> once = change -> found.putIfAbsent(identity(change), change);
    new Matching(old, now, tolerance, once).run(sameGame);
    compareTags(old, now, tolerance, sameGame, once);
    new Connections(now, old, tolerance, sameGame).reportMissing(Change.Kind.LINKED, once);
    new Connections(old, now, tolerance, sameGame).reportMissing(Change.Kind.UNLINKED, once);
    return new MeshDiff(
        before,
        now.mesh,
        found.values().stream().sorted(Comparator.comparing(Change::kind)).toList());
  }

  /** Returns the first mesh. */
  public NavMesh before() {
    return before;
  }

  /** Returns the second mesh, in the coordinates of the first. */
  public NavMesh after() {
    return after;
  }

  /** Returns the changes, by kind. A polygon of a file that was split in pieces is listed once. */
  public List<Change> changes() {
    return changes;
  }

  /** Returns the changes of one kind. */
  public List<Change> changes(Change.Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  private static List<Object> identity(Change change) {
    boolean connection =
        change.kind() == Change.Kind.LINKED || change.kind() == Change.Kind.UNLINKED;
    return List.of(change.kind(), change.polygon(), connection ? change.detail() : "");
  }

  private static void compareTags(
      Side old, Side now, double tolerance, boolean sameGame, Consumer<Change> changes) {
    Set<String> shared = vocabulary(old.mesh);
    shared.retainAll(vocabulary(now.mesh));
    for (int polygon = 0; polygon < old.partner.length; polygon++) {
      int other =
          old.covered.get(polygon)
              ? now.under(old.samples(polygon).get(0), tolerance, now::isSingle)
              : old.partner[polygon];
      if (other != Side.NONE && !old.mesh.tags(polygon).equals(now.mesh.tags(other))) {
        List<String> had = old.mesh.tags(polygon);
        List<String> has = now.mesh.tags(other);
        String detail =
            Stream.concat(
                    has.stream().filter(tag -> !had.contains(tag)).map(tag -> "+" + tag),
                    had.stream().filter(tag -> !has.contains(tag)).map(tag -> "-" + tag))
                .filter(signed -> sameGame || shared.contains(signed.substring(1)))
                .collect(Collectors.joining(" "));
        if (!detail.isEmpty()) {
          changes.accept(old.change(Change.Kind.RETAGGED, polygon, detail));
        }
      }
    }
  }

  private static Set<String> vocabulary(NavMesh mesh) {
    Set<String> tags = new HashSet<>();
    IntStream.range(0, mesh.polygonCount()).forEach(polygon -> tags.addAll(mesh.tags(polygon)));
    return tags;
  }

  private static double tolerance(Side side) {
    NavMesh mesh = side.mesh;
    Map<String, Box> files = new HashMap<>();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      String file = Patches.of(mesh, polygon).file();
      Box box = files.getOrDefault(file, Box.EMPTY);
      for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
        box = box.including(side.corner(polygon, corner));
      }
      files.put(file, box);
    }
    double extent =
        files.values().stream()
            .mapToDouble(box -> Math.max(box.size().x(), box.size().y()))
            .max()
            .orElse(0);
    return Math.max(LEAST_TOLERANCE / mesh.frame().metresPerUnit(), ROUNDING_OF_EXTENT * extent);
  }
}
