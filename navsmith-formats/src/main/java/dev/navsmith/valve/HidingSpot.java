package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import java.util.List;

/**
 * A place to hide. Ids are unique in the file and start at 0. Version 1 stores only the position,
 * so its spots have the id 0 and no flags.
 */
record HidingSpot(int id, Vec3f position, List<String> flags) {
  static final int LEAST_BYTES = 12;

  static HidingSpot read(ByteReader in, Layout layout) {
    return layout.hasSpotIds()
        ? new HidingSpot(in.i32(), in.vec3f(), FlagNames.SPOT.read(in))
        : new HidingSpot(0, in.vec3f(), List.of());
  }

  void write(ByteWriter out, Layout layout) {
    Fields.writeIf(layout.hasSpotIds(), id == 0, "id", () -> out.i32(id));
    out.vec3f(position);
    Fields.writeIf(
        layout.hasSpotIds(), flags.isEmpty(), "flags", () -> FlagNames.SPOT.write(out, flags));
  }

  HidingSpot moved(Vec3 by) {
    return new HidingSpot(id, Shift.of(position, by), flags);
  }
}
