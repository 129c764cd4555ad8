package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.NavsmithException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The vertices and polygons that Source 2's areas refer to, from version 31. */
record Source2Polygons(List<Vec3f> vertices, List<Polygon> polygons) {
  static final int SINCE = 31;
  static final int MOVABLE_SINCE = 35;

  /**
   * A polygon.
   *
   * @param corners positions in the vertices, from 0
   * @param movableMesh from version 35; -1 for none
   */
  record Polygon(int[] corners, @Nullable Integer movableMesh) {
    static Polygon read(ByteReader in, int version) {
      int[] corners = new int[in.u8()];
      Arrays.setAll(corners, i -> in.i32());
      return new Polygon(corners, version >= MOVABLE_SINCE ? in.i32() : null);
    }

    void write(ByteWriter out, int version) {
      Fields.writeSmallCount(out, corners.length, "corners");
      Arrays.stream(corners).forEach(out::i32);
      Fields.writeIf(version >= MOVABLE_SINCE, movableMesh, "movableMesh", out::i32);
    }
  }

  static Source2Polygons read(ByteReader in, int version) {
    return new Source2Polygons(
        in.in("the vertices").list(in.u32(), 12, "vertices", ByteReader::vec3f),
        in.in("the polygons").list(in.u32(), 1, "polygons", r -> Polygon.read(r, version)));
  }

  void write(ByteWriter out, int version) {
    out.u32(vertices.size());
    vertices.forEach(out::vec3f);
    out.u32(polygons.size());
    polygons.forEach(polygon -> polygon.write(out, version));
  }

  /**
   * Returns the corners of the polygon that an area names, or refuses a number that is out of
   * range.
   */
  List<Vec3f> corners(int polygon, int area) {
    return Arrays.stream(entry(polygons, polygon, "polygon", area).corners)
        .mapToObj(vertex -> entry(vertices, vertex, "vertex", area))
        .toList();
  }

  Source2Polygons moved(Vec3 by) {
    return new Source2Polygons(
        vertices.stream().map(vertex -> Shift.of(vertex, by)).toList(), polygons);
  }

  private static <T> T entry(List<T> list, int position, String kind, int area) {
    if (position < 0 || position >= list.size()) {
      throw new NavsmithException(
          "area " + Fields.text(area),
          "it needs "
              + kind
              + " "
              + Fields.text(position)
              + ", but the file has only "
              + list.size()
              + ". The file is damaged.");
    }
    return list.get(position);
  }
}
