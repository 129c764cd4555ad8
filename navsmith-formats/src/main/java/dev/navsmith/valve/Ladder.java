package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A ladder, in any version. It names the areas at its ends by id, with 0 for none, but it is the
 * areas' own lists that say who may climb it.
 *
 * @param length as stored, which often differs from the distance between the ends
 * @param facing the number of the {@link Side} that points from the wall to the climber
 * @param dangling in version 6 only
 * @param bottomLeft from version 35, as is {@code bottomRight}
 */
record Ladder(
    int id,
    float width,
    Vec3f top,
    Vec3f bottom,
    float length,
    int facing,
    @Nullable Integer dangling,
    int topForward,
    int topLeft,
    int topRight,
    int topBehind,
    int bottomArea,
    @Nullable Integer bottomLeft,
    @Nullable Integer bottomRight) {
  private static final int LEAST_BYTES = 60;
  private static final int DANGLING_VERSION = 6;
  private static final int WIDE_BOTTOM_SINCE = 35;

  static List<Ladder> readList(ByteReader in, int version) {
    return in.in("the ladders").list(in.u32(), LEAST_BYTES, "ladders", r -> read(r, version));
  }

  static void writeList(ByteWriter out, List<Ladder> ladders, int version) {
    out.u32(ladders.size());
    ladders.forEach(
        ladder -> Fields.writeRecord("ladder", ladder.id, () -> ladder.write(out, version)));
  }

  private static Ladder read(ByteReader in, int version) {
    return new Ladder(
        in.i32(),
        in.f32(),
        in.vec3f(),
        in.vec3f(),
        in.f32(),
        in.i32(),
        version == DANGLING_VERSION ? in.u8() : null,
        in.i32(),
        in.i32(),
        in.i32(),
        in.i32(),
        in.i32(),
        version >= WIDE_BOTTOM_SINCE ? in.i32() : null,
        version >= WIDE_BOTTOM_SINCE ? in.i32() : null);
  }

  private void write(ByteWriter out, int version) {
    out.i32(id).f32(width).vec3f(top).vec3f(bottom).f32(length).i32(facing);
    Fields.writeIf(version == DANGLING_VERSION, dangling, "dangling", out::u8);
    out.i32(topForward).i32(topLeft).i32(topRight).i32(topBehind).i32(bottomArea);
    Fields.writeIf(version >= WIDE_BOTTOM_SINCE, bottomLeft, "bottomLeft", out::i32);
    Fields.writeIf(version >= WIDE_BOTTOM_SINCE, bottomRight, "bottomRight", out::i32);
  }

  /** Returns the areas that are reached by climbing up or down. The one behind the top never is. */
  int[] exits(boolean up) {
    int[] ids =
        up
            ? new int[] {topForward, topLeft, topRight}
            : new int[] {
              bottomArea,
              Objects.requireNonNullElse(bottomLeft, 0),
              Objects.requireNonNullElse(bottomRight, 0)
            };
    return Ids.without(ids, area -> area == 0);
  }

  /** Returns all areas that the ladder names. */
  IntStream areas() {
    return Stream.of(exits(true), exits(false), new int[] {topBehind})
        .flatMapToInt(Arrays::stream)
        .filter(area -> area != 0);
  }

  /** Says whether all the areas at one of the ends are gone, where there were any. */
  boolean losesAnEnd(IntPredicate isGone) {
    return Stream.of(exits(true), exits(false))
        .anyMatch(end -> end.length > 0 && Arrays.stream(end).allMatch(isGone));
  }

  Vec3 end(boolean upper) {
    return (upper ? top : bottom).toVec3();
  }

  boolean isFinite() {
    return end(true).isFinite() && end(false).isFinite();
  }

  String where() {
    return "ladder " + Fields.text(id);
  }

  Ladder withoutAreas(IntPredicate isGone) {
    IntUnaryOperator kept = area -> area != 0 && isGone.test(area) ? 0 : area;
    return new Ladder(
        id,
        width,
        top,
        bottom,
        length,
        facing,
        dangling,
        kept.applyAsInt(topForward),
        kept.applyAsInt(topLeft),
        kept.applyAsInt(topRight),
        kept.applyAsInt(topBehind),
        kept.applyAsInt(bottomArea),
        bottomLeft == null ? null : kept.applyAsInt(bottomLeft),
        bottomRight == null ? null : kept.applyAsInt(bottomRight));
  }

  Ladder moved(Vec3 by) {
    return new Ladder(
        id,
        width,
        Shift.of(top, by),
        Shift.of(bottom, by),
        length,
        facing,
        dangling,
        topForward,
        topLeft,
        topRight,
        topBehind,
        bottomArea,
        bottomLeft,
        bottomRight);
  }

  /** Returns the ladder with the fields that versions 7 to 16 have. */
  Ladder plain() {
    return new Ladder(
        id,
        width,
        top,
        bottom,
        length,
        facing,
        null,
        topForward,
        topLeft,
        topRight,
        topBehind,
        bottomArea,
        null,
        null);
  }
}
