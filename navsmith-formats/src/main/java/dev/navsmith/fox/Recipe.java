package dev.navsmith.fox;

import dev.navsmith.format.Fit;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.shape.Conforming;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What stand-alone files and tiles share when they are built: settings, segments and parts. */
final class Recipe {
  /** How far, in metres, a flat triangle may be from the ground that it stands for. */
  static final double HEIGHT_TOLERANCE = 0.1;

  /** The most that a group could hold, if it had no twins. */
  static final int MOST_TRIANGLES = NodeGraph.MOST_LINK_WORDS / (3 * DraftSegment.WORDS_A_SIDE);

  private final OptionalInt attributes;
  private final boolean forGiant;
  private final Job job;

  Recipe(Options options) {
    attributes = Attributes.chosen(options.settings());
    forGiant = Attributes.forGiant(options.settings());
    job = options.job();
  }

  /** Returns a mesh as triangles that share their sides, and notes what the format cannot hold. */
  NavMesh triangles(NavMesh mesh, FoxFormat format, double heightTolerance) {
    NavMesh triangles = Conforming.triangles(mesh, heightTolerance, job);
    Fit.noteLostTags(triangles, format, Attributes::isOwn, job);
    Fit.noteLostLinks(triangles, format, link -> false, job);
    return triangles;
  }

  NavMesh withoutGaps(NavMesh mesh) {
    return Conforming.withoutGaps(mesh, HEIGHT_TOLERANCE, job);
  }

  /** Refuses to build a file of nothing. */
  static void requireFaces(int count) {
    if (count == 0) {
      throw new NavsmithException(
          "The mesh has no face with an area as seen from above, so there is nothing to build.");
    }
  }

  /** Returns the attributes of each polygon. */
  int[] attributes(NavMesh mesh) {
    Map<List<String>, Integer> known = new HashMap<>();
    return IntStream.range(0, mesh.polygonCount())
        .map(
            polygon ->
                attributes.orElseGet(
                    () -> known.computeIfAbsent(mesh.tags(polygon), Attributes::of)))
        .toArray();
  }

  DraftSegment segment(int group, List<DraftFace> faces) {
    int spare = forGiant ? 0 : Words.NONE;
    return new DraftSegment(group, faces, new int[] {Words.NONE, spare, spare});
  }

  /**
   * Moves half of the interior into the second part, if it is too large for one group. Says whether
   * all fits then.
   */
  static boolean split(List<DraftSegment> segments, Lattice lattice) {
    List<DraftSegment> interior = new ArrayList<>(inGroup(segments, Group.INTERIOR));
    if (!fits(interior)) {
      Point min = interior.stream().map(Recipe::place).reduce(Point::min).orElseThrow();
      Point max = interior.stream().map(Recipe::place).reduce(Point::max).orElseThrow();
      Vec3 size = lattice.position(max).minus(lattice.position(min));
      interior.sort(
          Comparator.comparingInt(each -> size.x() > size.z() ? place(each).x() : place(each).z()));
      long toMove = words(interior) / 2;
      for (int i = interior.size() - 1; toMove > 0; i--) {
        toMove -= interior.get(i).linkWords();
        interior.get(i).group = Group.SECOND_INTERIOR;
      }
    }
    segments.sort(Comparator.comparingInt(segment -> segment.group));
    return IntStream.rangeClosed(0, Group.SECOND_INTERIOR)
        .allMatch(group -> fits(inGroup(segments, group)));
  }

  static NavsmithException tooLarge(String what, int triangles, String advice) {
    return new NavsmithException(
        what
            + " has "
            + Numbers.count(triangles, "triangle")
            + ", but a .nav2 file holds about 5,000,"
            + " and a split set of two about 10,000. "
            + advice);
  }

  /** Returns the files of a tile. {@code grid} is the shape of their grids, if that is fixed. */
  List<Nav2> generate(int tile, Lattice lattice, @Nullable Grid grid, List<DraftSegment> segments) {
    boolean split = !inGroup(segments, Group.SECOND_INTERIOR).isEmpty();
    int flags = Nav2.ORDINARY | (split ? Nav2.SPLIT : 0);
    byte[] stamp = stamp(lattice, segments);
    List<Nav2> parts = new ArrayList<>();
    for (int part = 0; part <= (split ? 1 : 0); part++) {
      int graphs = part > 0 ? 0 : forGiant ? 1 : SegmentGraph.ISLAND_SLOTS;
      parts.add(
          new Nav2(
              Nav2.VERSION,
              tile,
              part,
              flags,
              stamp,
              lattice,
              List.of(),
              Collections.nCopies(graphs, IslandGraph.EMPTY),
              grid,
              null,
              null,
              null));
    }
    return Generator.generate(new Draft(parts, segments), Generator.Memory.CHECKED);
  }

  /** A stamp follows from the mesh, so that a build can be repeated, and two builds differ. */
  private static byte[] stamp(Lattice lattice, List<DraftSegment> segments) {
    long seed =
        Float.floatToIntBits(lattice.origin().x()) * 31L
            + Float.floatToIntBits(lattice.origin().z());
    for (DraftSegment segment : segments) {
      for (DraftFace face : segment.faces) {
        seed = 1_000_003 * seed + Arrays.hashCode(face.corners) + face.attributes;
      }
    }
    byte[] stamp = new byte[Nav2.STAMP_BYTES];
    new Random(seed).nextBytes(stamp);
    return stamp;
  }

  private static Point place(DraftSegment segment) {
    return segment.faces.get(0).centre();
  }

  private static List<DraftSegment> inGroup(List<DraftSegment> segments, int group) {
    return segments.stream().filter(segment -> segment.group == group).toList();
  }

  static boolean fits(List<DraftSegment> group) {
    return group.size() <= Group.MOST_SEGMENTS && words(group) <= NodeGraph.MOST_LINK_WORDS;
  }

  private static long words(List<DraftSegment> segments) {
    return segments.stream().mapToLong(DraftSegment::linkWords).sum();
  }
}
