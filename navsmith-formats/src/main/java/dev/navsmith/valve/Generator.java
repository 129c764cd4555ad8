package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings with which Source 2 generated a mesh.
 *
 * @param version of this record, which says what it holds
 */
record Generator(
    int version,
    int useDefaults,
    float tileSize,
    float cellSize,
    float cellHeight,
    int leastRegion,
    int mergedRegion,
    float sampleDistance,
    float sampleError,
    int longestEdge,
    float edgeError,
    int verticesPerPolygon,
    @Nullable Float smallAreaLimit,
    @Nullable String preset,
    @Nullable String definitionsFile,
    Hulls hulls,
    @Nullable Integer unknown) {
  private static final int LAST_VERSION = 13;

  /** The size and the abilities of one kind of agent. Each has a mesh of its own. */
  record Hull(
      @Nullable Integer enabled,
      float radius,
      float height,
      @Nullable Posture crouch,
      @Nullable Posture crawl,
      float climb,
      int slope,
      float jumpDown,
      float jumpAcross,
      float jumpUp,
      @Nullable Integer borderErosion) {
    static final int LEAST_BYTES = 28;

    static Hull read(ByteReader in, int version) {
      return new Hull(
          version >= 9 ? in.u8() : null,
          in.f32(),
          in.f32(),
          version >= 9 ? new Posture(in.u8(), in.f32()) : null,
          version >= 13 ? new Posture(in.u8(), in.f32()) : null,
          in.f32(),
          in.i32(),
          in.f32(),
          in.f32(),
          in.f32(),
          version >= 11 ? in.i32() : null);
    }

    void write(ByteWriter out, int version) {
      Fields.writeIf(version >= 9, enabled, "enabled", out::u8);
      out.f32(radius).f32(height);
      Fields.writeIf(
          version >= 9, crouch, "crouch", posture -> out.u8(posture.enabled).f32(posture.height));
      Fields.writeIf(
          version >= 13, crawl, "crawl", posture -> out.u8(posture.enabled).f32(posture.height));
      out.f32(climb).i32(slope).f32(jumpDown).f32(jumpAcross).f32(jumpUp);
      Fields.writeIf(version >= 11, borderErosion, "borderErosion", out::i32);
    }
  }

  /**
   * The hulls, of which the first {@code used} are in use. Up to version 11, at least three are
   * stored.
   */
  record Hulls(int used, List<Hull> stored) {
    static Hulls read(ByteReader in, int version) {
      int used = in.i32();
      return new Hulls(
          used,
          in.list(
              storedCount(version, used), Hull.LEAST_BYTES, "hulls", r -> Hull.read(r, version)));
    }

    void write(ByteWriter out, int version) {
      if (stored.size() != storedCount(version, used)) {
        throw new NavsmithException(
            "\"stored\" has "
                + stored.size()
                + " hulls, but \"used\" asks for "
                + storedCount(version, used)
                + ".");
      }
      out.i32(used);
      stored.forEach(hull -> hull.write(out, version));
    }

    private static int storedCount(int version, int used) {
      return version <= 11 ? Math.max(3, used) : used;
    }
  }

  /** A lower height that an agent can take on. */
  record Posture(int enabled, float height) {}

  static Generator read(ByteReader in) {
    int version = in.in("the generator settings").i32();
    if (version < 0 || version > LAST_VERSION) {
      throw in.error(
          "version "
              + version
              + " of the generator settings is not known. navsmith reads them up to version "
              + LAST_VERSION
              + ".");
    }
    return new Generator(
        version,
        in.i32(),
        in.f32(),
        in.f32(),
        in.f32(),
        in.i32(),
        in.i32(),
        in.f32(),
        in.f32(),
        in.i32(),
        in.f32(),
        in.i32(),
        version >= 7 ? in.f32() : null,
        version >= 12 ? in.zeroEndedText() : null,
        version >= 12 ? in.zeroEndedText() : null,
        Hulls.read(in, version),
        version >= 12 ? in.u8() : null);
  }

  void write(ByteWriter out) {
    out.in("the generator settings")
        .i32(version)
        .i32(useDefaults)
        .f32(tileSize)
        .f32(cellSize)
        .f32(cellHeight);
    out.i32(leastRegion).i32(mergedRegion).f32(sampleDistance).f32(sampleError);
    out.i32(longestEdge).f32(edgeError).i32(verticesPerPolygon);
    Fields.writeIf(version >= 7, smallAreaLimit, "smallAreaLimit", out::f32);
    Fields.writeIf(version >= 12, preset, "preset", out::zeroEndedText);
    Fields.writeIf(version >= 12, definitionsFile, "definitionsFile", out::zeroEndedText);
    hulls.write(out, version);
    Fields.writeIf(version >= 12, unknown, "unknown", out::u8);
  }
}
