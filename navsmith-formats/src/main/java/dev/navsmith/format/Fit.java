package dev.navsmith.format;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Quotes;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.Internal;
import dev.navsmith.util.Numbers;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds a mesh against what a target can store. Every builder says it in the same words. */
@Internal
public final class Fit {
  private static final int MOST_TAGS_NAMED = 8;

  private Fit() {}

  /** Notes the tags of polygons that a target has no meaning for. */
  public static void noteLostTags(NavMesh mesh, Format<?> target, Predicate<String> kept, Job job) {
    List<String> lost =
        IntStream.range(0, mesh.polygonCount())
            .mapToObj(mesh::tags)
            .distinct()
            .flatMap(List::stream)
            .distinct()
            .filter(kept.negate())
            .sorted()
            .toList();
    if (!lost.isEmpty()) {

      job.note(
          "Left out, since a "
              + target.title()
              + " has no meaning for them: the tags "
              + Quotes.firstFew(lost, MOST_TAGS_NAMED)
              + ".");
    }
  }

  /** Notes the links that a target cannot hold. */
  public static void noteLostLinks(NavMesh mesh, Format<?> target, Predicate<Link> kept, Job job) {
    Map<Link.Kind, Long> lost =
        mesh.links().stream()
            .filter(kept.negate())
            .collect(Collectors.groupingBy(Link::kind, TreeMap::new, Collectors.counting()));
    if (!lost.isEmpty()) {
      StringJoiner counts = new StringJoiner(", ");
      lost.forEach((kind, count) -> counts.add(Numbers.count(count, kind.tag() + " link")));
      job.note("Left out, since a " + target.title() + " cannot hold them: " + counts + ".");
    }
  }

  /**
   * Refuses a mesh that is not within a target's world, and names the {@code --move} that would fit
   * it.
   *
   * @param world the target's world, in the mesh's coordinates; a side may be infinite
   * @param name what to call it, such as "the Afghanistan map"
   */
  public static void requireInside(NavMesh mesh, Box world, String name, Options options) {
    Box box = mesh.bounds();
    if (box.isEmpty() || (world.contains(box.min()) && world.contains(box.max()))) {
      return;
    }
    Vec3 move =
        new Vec3(
            shift(box, world, Vec3::x), shift(box, world, Vec3::y), shift(box, world, Vec3::z));
    String advice =
        move.isFinite()
            ? "Use --move " + options.move().plus(move) + " to fit it."
            : "It is too large for any --move to fit it; convert a part of it, or check its scale.";
    throw new NavsmithException(
        "The mesh reaches from "
            + box.min()
            + " to "
            + box.max()
            + ", but "
            + name
            + " only from "
            + world.min()
            + " to "
            + world.max()
            + ". "
            + advice);
  }

  /**
   * Returns the least shift along an axis that fits the box, in whole units if possible; else NaN.
   */
  private static double shift(Box box, Box world, ToDoubleFunction<Vec3> axis) {
    double least = axis.applyAsDouble(world.min()) - axis.applyAsDouble(box.min());
    double most = axis.applyAsDouble(world.max()) - axis.applyAsDouble(box.max());
    if (least > most) {
      return Double.NaN;
    }
    double whole = least > 0 ? Math.ceil(least) : Math.min(0, Math.floor(most));
    return least <= whole && whole <= most ? whole : (least + most) / 2;
  }
}
