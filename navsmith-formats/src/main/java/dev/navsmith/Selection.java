package dev.navsmith;

import dev.navsmith.format.Selected;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.mesh.Patches;
import dev.navsmith.mesh.Spot;
import dev.navsmith.mesh.Tags;
import dev.navsmith.util.Numbers;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which polygons an edit is about. Each method narrows the selection further. Immutable. */
public final class Selection {
  private static final Selection EVERYTHING = new Selection(List.of(), null);
  private static final Pattern ID_RANGE = Pattern.compile("(.*:)?(\\d{1,10})-(\\d{1,10})");

  private final List<Function<NavMesh, IntPredicate>> tests;
  private final @Nullable Box box;

  private Selection(List<Function<NavMesh, IntPredicate>> tests, @Nullable Box box) {
    this.tests = tests;
    this.box = box;
  }

  /** Selects all polygons. */
  public static Selection everything() {
    return EVERYTHING;
  }

  /**
   * Keeps the polygons that have one of the game's own ids. "5-9" is a range. Each must be found.
   */
  public Selection ids(Collection<String> ids) {
    List<String> wanted = ids.stream().map(String::strip).toList();
    return and(mesh -> withIds(mesh, wanted)::get);
  }

  /** Keeps the polygons whose centre is in a box. It takes the place of an earlier box. */
  public Selection box(Box area) {
    return new Selection(tests, area);
  }

  /** Keeps the polygons that have a tag, or lie in a place of that name. */
  public Selection tagged(String tag) {
    return and(
        mesh -> polygon -> mesh.tags(polygon).stream().anyMatch(own -> Tags.matches(own, tag)));
  }

  /** Keeps the polygons that cannot be reached from the spot nearest to a point. */
  public Selection unreachableFrom(Vec3 point) {
    return and(
        mesh -> {
          int[] start = mesh.index().nearest(point).stream().mapToInt(Spot::polygon).toArray();
          double[] cost = Islands.graph(mesh).search(start, polygon -> false).cost();
          return polygon -> Double.isInfinite(cost[polygon]);
        });
  }

  /** Keeps the polygons of islands whose area, seen from above, is less than this. */
  public Selection islandsUnder(double area) {
    return and(
        mesh -> {
          Islands islands = Islands.of(mesh);
          return polygon -> islands.planArea(islands.islandOf(polygon)) < area;
        });
  }

  boolean isEverything() {
    return tests.isEmpty() && box == null;
  }

  /**
   * Finds the game's polygons. One that the mesh has in several pieces is selected if all pieces
   * pass the tests and one is in the box, so that ground in use never goes with a stray piece.
   */
  Selected resolve(NavMesh mesh, boolean boxMayCut, Job job) {
    IntPredicate passes =
        tests.stream().map(test -> test.apply(mesh)).reduce(polygon -> true, IntPredicate::and);
    Set<Origin> chosen =
        inBox(mesh, boxMayCut)
            .filter(passes)
            .mapToObj(mesh::origin)
            .collect(Collectors.toCollection(HashSet::new));
    IntStream.range(0, mesh.polygonCount())
        .filter(passes.negate())
        .mapToObj(mesh::origin)
        .forEach(chosen::remove);
    job.note("Selected " + Numbers.count(chosen.size(), "polygon") + ".");
    return Selected.of(chosen, box);
  }

  private IntStream inBox(NavMesh mesh, boolean boxMayCut) {
    Box area = box;
    if (area == null) {
      return IntStream.range(0, mesh.polygonCount());
    }
    Box plan = mesh.frame().toPlan(area);
    IntStream.Builder near = IntStream.builder();
    mesh.index().forEachIn(plan.min().x(), plan.min().y(), plan.max().x(), plan.max().y(), near);
    return boxMayCut
        ? near.build()
        : near.build().filter(polygon -> area.contains(mesh.centre(polygon)));
  }

  private Selection and(Function<NavMesh, IntPredicate> test) {
    return new Selection(Stream.concat(tests.stream(), Stream.of(test)).toList(), box);
  }

  private static BitSet withIds(NavMesh mesh, List<String> ids) {
    Set<String> single = new HashSet<>(ids);
    List<Matcher> ranges = ids.stream().map(ID_RANGE::matcher).filter(Matcher::matches).toList();
    Set<String> missing = new LinkedHashSet<>(ids);
    BitSet found = new BitSet();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      String id = mesh.origin(polygon).id();
      if (single.contains(id)) {
        found.set(polygon);
        missing.remove(id);
      }
      for (Matcher range : ranges) {
        if (isInRange(mesh, polygon, range)) {
          found.set(polygon);
          missing.remove(range.group());
        }
      }
    }
    if (!missing.isEmpty()) {
      String example =
          mesh.polygonCount() == 0 ? "" : " Ids here look like " + mesh.origin(0).id() + ".";
      throw new UsageException(
          "No polygon has the id " + String.join(" or ", missing) + "." + example);
    }
    return found;
  }

  private static boolean isInRange(NavMesh mesh, int polygon, Matcher range) {
    long number = Integer.toUnsignedLong(mesh.number(polygon));
    return Patches.of(mesh, polygon)
            .idPrefix()
            .equals(Objects.requireNonNullElse(range.group(1), ""))
        && Long.parseLong(range.group(2)) <= number
        && number <= Long.parseLong(range.group(3));
  }
}
