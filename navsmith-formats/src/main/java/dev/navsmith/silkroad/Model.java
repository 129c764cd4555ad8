package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.NavsmithException;
import java.util.List;

/**
 * The collision mesh of an object, in its own space: the nav section of a {@code .bms} file. Every
 * index in it is in range.
 *
 * @param triangles three vertices each
 * @param outline the edges that have a triangle on one side only
 */
record Model(
    List<Vec3f> vertices,
    List<int[]> triangles,
    List<Rim> outline,
    List<Rim> inner,
    List<String> events) {
  private static final int NAV_OFFSET_AT = 40;
  private static final int OPTIONS_AT = 56;
  private static final int EDGE_EVENTS = 1;
  private static final int TRIANGLE_EVENTS = 2;
  private static final int EVENT_NAMES = 4;

  /** No model reaches across the world; a number beyond this is damage. */
  private static final double FARTHEST = 16.0 * Region.SIZE;

  /** An edge of a model. On the outline, {@code triangleB} means nothing. */
  record Rim(int vertexA, int vertexB, int triangleA, int triangleB, int flags) {
    boolean has(int anyFlag) {
      return (flags & anyFlag) != 0;
    }
  }

  static Model read(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    Signature.require(in, "JMXVBMS 0110", "JMXVBMS 0109");
    long start = in.in("the header").seek(NAV_OFFSET_AT).u32();
    int options = in.seek(OPTIONS_AT).i32();
    if (start == 0) {
      throw new NavsmithException("has no collision mesh.");
    }
    in.seek(start).in("the collision mesh");
    List<Vec3f> vertices = in.list(in.u32(), 13, "vertices", Model::vertex);
    List<int[]> triangles =
        in.list(
            in.u32(),
            8,
            "triangles",
            r -> triangle(r, vertices.size(), (options & TRIANGLE_EVENTS) != 0));
    boolean edgeEvents = (options & EDGE_EVENTS) != 0;
    List<Rim> outline =
        in.list(
            in.u32(),
            9,
            "outline edges",
            r -> rim(r, vertices.size(), triangles.size(), false, edgeEvents));
    List<Rim> inner =
        in.list(
            in.u32(),
            9,
            "inner edges",
            r -> rim(r, vertices.size(), triangles.size(), true, edgeEvents));
    List<String> events =
        (options & EVENT_NAMES) == 0
            ? List.of()
            : in.list(in.u32(), 4, "event names", r -> r.text(r.u32()));
    return new Model(vertices, triangles, outline, inner, events);
  }

  /** Says whether the model only reports who enters it, and is no ground or obstacle. */
  boolean isTrigger() {
    return triangles.size() == 2
        && (events.equals(List.of("event")) || events.equals(List.of("EVENT")));
  }

  private static Vec3f vertex(ByteReader in) {
    Vec3f vertex = in.vec3f();
    if (!(vertex.toVec3().length() < FARTHEST)) {
      throw in.error("a vertex lies at " + vertex.toVec3() + ", far beyond any real object.");
    }
    in.skip(1); // The heading in which a walker is pushed off.
    return vertex;
  }

  private static int[] triangle(ByteReader in, int vertices, boolean hasEvent) {
    int[] corners = {
      index(in, vertices, "vertex"), index(in, vertices, "vertex"), index(in, vertices, "vertex")
    };
    in.skip(hasEvent ? 3 : 2);
    return corners;
  }

  private static Rim rim(
      ByteReader in, int vertices, int triangles, boolean inner, boolean hasEvent) {
    Rim rim =
        new Rim(
            index(in, vertices, "vertex"),
            index(in, vertices, "vertex"),
            index(in, triangles, "triangle"),
            inner ? index(in, triangles, "triangle") : in.u16(),
            in.u8());
    in.skip(hasEvent ? 1 : 0);
    return rim;
  }

  private static int index(ByteReader in, int count, String what) {
    int index = in.u16();
    if (index >= count) {
      throw in.error("expected a " + what + " below " + count + ", but found " + index + ".");
    }
    return index;
  }
}
