package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.NavsmithException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An area of Source 2: a convex polygon in the mesh of one hull.
 *
 * @param polygon from version 31: a position in the file's polygons, from 0
 * @param corners before version 31
 * @param unknown nearly always 0
 */
record Source2Area(
    int id,
    List<String> flags,
    int hull,
    @Nullable Integer polygon,
    @Nullable List<Vec3f> corners,
    float unknown,
    List<Connection> connections,
    int[] laddersUp,
    int[] laddersDown) {
  static final int LEAST_BYTES = 34;

  /** A way across an edge into an edge of another area. Edge k runs from corner k to the next. */
  record Connection(int edge, int area, int areaEdge) {}

  /** Reads an area. {@code shared} is null before version 31. */
  static Source2Area read(ByteReader in, @Nullable Source2Polygons shared) {
    int id = in.i32();
    List<String> flags = FlagNames.SOURCE2.read(in);
    int hull = in.u8();
    Integer polygon = shared != null ? in.i32() : null;
    List<Vec3f> corners =
        shared == null ? in.list(in.u32(), 12, "corners", ByteReader::vec3f) : null;
    int edges = cornersOf(id, polygon, corners, shared).size();
    float unknown = in.f32();
    List<Connection> connections = new ArrayList<>();
    for (int edge = 0; edge < edges; edge++) {
      for (int left = in.count(in.u32(), 8, "connections"); left > 0; left--) {
        connections.add(new Connection(edge, in.i32(), in.i32()));
      }
    }
    if (in.u8() != 0 || in.i32() != 0) {
      throw in.error(
          "expected area "
              + Fields.text(id)
              + " to have no hiding spots and encounters, whose layout in Source 2 is not known.");
    }
    return new Source2Area(
        id,
        flags,
        hull,
        polygon,
        corners,
        unknown,
        List.copyOf(connections),
        Fields.readIds(in),
        Fields.readIds(in));
  }

  void write(ByteWriter out, @Nullable Source2Polygons shared) {
    FlagNames.SOURCE2.write(out.i32(id), flags);
    out.u8(hull);
    Fields.writeIf(shared != null, polygon, "polygon", out::i32);
    Fields.writeIf(
        shared == null,
        corners,
        "corners",
        own -> {
          out.u32(own.size());
          own.forEach(out::vec3f);
        });
    out.f32(unknown);
    Map<Integer, List<Connection>> byEdge =
        connections.stream()
            .collect(Collectors.groupingBy(Connection::edge, TreeMap::new, Collectors.toList()));
    int edges = outline(shared).size();
    for (int edge = 0; edge < edges; edge++) {
      List<Connection> across = Objects.requireNonNullElse(byEdge.remove(edge), List.of());
      out.u32(across.size());
      across.forEach(connection -> out.i32(connection.area).i32(connection.areaEdge));
    }
    if (!byEdge.isEmpty()) {
      throw new NavsmithException(
          "there are connections across the edges "
              + byEdge.keySet()
              + ", but only "
              + edges
              + " edges, numbered from 0.");
    }
    out.u8(0).u32(0);
    Fields.writeIds(out, laddersUp);
    Fields.writeIds(out, laddersDown);
  }

  /** Returns the corners, wherever the version keeps them. */
  List<Vec3f> outline(@Nullable Source2Polygons shared) {
    return cornersOf(id, polygon, corners, shared);
  }

  String where() {
    return "area " + Fields.text(id);
  }

  Source2Area withFlags(List<String> next) {
    return new Source2Area(
        id, next, hull, polygon, corners, unknown, connections, laddersUp, laddersDown);
  }

  Source2Area withoutConnections(Predicate<Connection> isGone) {
    return new Source2Area(
        id,
        flags,
        hull,
        polygon,
        corners,
        unknown,
        connections.stream().filter(isGone.negate()).toList(),
        laddersUp,
        laddersDown);
  }

  Source2Area withoutLadders(IntPredicate isGone) {
    return new Source2Area(
        id,
        flags,
        hull,
        polygon,
        corners,
        unknown,
        connections,
        Ids.without(laddersUp, isGone),
        Ids.without(laddersDown, isGone));
  }

  /** Moves the corners that the area holds itself. */
  Source2Area moved(Vec3 by) {
    List<Vec3f> moved =
        corners == null ? null : corners.stream().map(corner -> Shift.of(corner, by)).toList();
    return new Source2Area(
        id, flags, hull, polygon, moved, unknown, connections, laddersUp, laddersDown);
  }

  private static List<Vec3f> cornersOf(
      int id,
      @Nullable Integer polygon,
      @Nullable List<Vec3f> corners,
      @Nullable Source2Polygons shared) {
    return shared != null && polygon != null
        ? shared.corners(polygon, id)
        : Objects.requireNonNull(corners);
  }
}
