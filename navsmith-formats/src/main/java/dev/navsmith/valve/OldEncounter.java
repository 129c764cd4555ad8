package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import java.util.List;

/** An encounter of versions 1 and 2, which has positions in place of sides and spot ids. */
record OldEncounter(int from, int to, Vec3f start, Vec3f end, List<Sighting> spots) {
  static final int LEAST_BYTES = 33;

  /** A hiding spot, and how far along the way it is first seen, from 0 to 1. */
  record Sighting(Vec3f position, float along) {}

  static OldEncounter read(ByteReader in) {
    return new OldEncounter(
        in.i32(),
        in.i32(),
        in.vec3f(),
        in.vec3f(),
        in.list(in.u8(), 16, "spots", r -> new Sighting(r.vec3f(), r.f32())));
  }

  void write(ByteWriter out) {
    out.i32(from).i32(to).vec3f(start).vec3f(end);
    Fields.writeSmallCount(out, spots.size(), "spots");
    spots.forEach(spot -> out.vec3f(spot.position).f32(spot.along));
  }

  OldEncounter moved(Vec3 by) {
    List<Sighting> moved =
        spots.stream().map(spot -> new Sighting(Shift.of(spot.position, by), spot.along)).toList();
    return new OldEncounter(from, to, Shift.of(start, by), Shift.of(end, by), moved);
  }
}
