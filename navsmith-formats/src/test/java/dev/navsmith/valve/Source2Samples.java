package dev.navsmith.valve;

import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Small Source 2 documents for tests. */
final class Source2Samples {
  private Source2Samples() {}

  /**
   * Returns two squares side by side in hull 0 and one in hull 1, with all that the version can
   * hold.
   */
  static Source2File of(int version, int subversion) {
    List<Vec3f> vertices =
        IntStream.range(0, 6).mapToObj(i -> new Vec3f(100 * (i % 3), i < 3 ? 0 : 100, 4)).toList();
    List<int[]> faces =
        List.of(new int[] {0, 1, 4, 3}, new int[] {1, 2, 5, 4}, new int[] {0, 2, 5, 3});
    List<List<Source2Area.Connection>> connections =
        List.of(
            List.of(new Source2Area.Connection(1, 2, 3)),
            List.of(new Source2Area.Connection(3, 1, 1)),
            List.of());
    List<Source2Area> areas =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    new Source2Area(
                        i + 1,
                        i == 0 ? List.of("crouch-height", "bit-40") : List.of(),
                        i / 2,
                        version >= 31 ? i : null,
                        version >= 31
                            ? null
                            : Arrays.stream(faces.get(i)).mapToObj(vertices::get).toList(),
                        0,
                        connections.get(i),
                        i == 0 ? new int[] {1} : Fields.NO_IDS,
                        Fields.NO_IDS))
            .toList();
    Source2Polygons shared =
        new Source2Polygons(
            vertices,
            faces.stream()
                .map(face -> new Source2Polygons.Polygon(face, version >= 35 ? -1 : null))
                .toList());
    Integer extra = version >= 35 ? 0 : null;
    Ladder ladder =
        new Ladder(
            1,
            20,
            new Vec3f(100, 50, 90),
            new Vec3f(100, 50, 4),
            86,
            3,
            null,
            2,
            0,
            0,
            0,
            1,
            extra,
            extra);
    byte[] kv3 =
        new ByteWriter().text("\u00043VK").zeros(44).u32(3).u32(3).zeros(16).text("abc").toBytes();
    byte[] since36 = version >= 36 ? kv3 : null;
    return new Source2File(
        version,
        subversion,
        List.of("analyzed"),
        since36,
        version >= 31 ? shared : null,
        version >= 32 ? 0 : null,
        version >= 35 ? List.of(new Source2File.MovableMesh("lift", new byte[48])) : List.of(),
        since36,
        areas,
        List.of(ladder),
        version >= 33
            ? List.of(
                new Source2File.PlacedBox(
                    vertices.get(0), vertices.get(5), Collections.nCopies(12, 1f)))
            : List.of(),
        generator(version - 23),
        since36,
        subversion > 0 ? kv3 : null,
        new byte[0]);
  }

  private static Generator generator(int version) {
    Generator.Posture low = new Generator.Posture(1, 35.5f);
    Generator.Hull hull =
        new Generator.Hull(
            version >= 9 ? 1 : null,
            16,
            71,
            version >= 9 ? low : null,
            version >= 13 ? low : null,
            16,
            50,
            157,
            64,
            68,
            version >= 11 ? 0 : null);
    boolean named = version >= 12;
    return new Generator(
        version,
        1,
        128,
        1.5f,
        2,
        8,
        20,
        120,
        2,
        1200,
        45,
        4,
        -1f,
        named ? "preset" : null,
        named ? "" : null,
        new Generator.Hulls(2, Collections.nCopies(named ? 2 : 3, hull)),
        named ? 0 : null);
  }
}
