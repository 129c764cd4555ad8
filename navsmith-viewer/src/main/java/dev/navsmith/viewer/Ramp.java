package dev.navsmith.viewer;

import dev.navsmith.geometry.Box;
import dev.navsmith.mesh.NavMesh;
import java.util.List;

/** Colours by height, from one height to another. */
record Ramp(double low, double high) implements Colouring {
  /** The colours at even steps from low to high. They grow lighter, so that grey prints work. */
  static final List<Integer> STOPS =
      List.of(0x4a4fb5, 0x3a7fd5, 0x2fb0c7, 0x55cfa0, 0xb5dc6e, 0xf6cd62, 0xffe9c2);

  static Ramp of(NavMesh mesh, Slice slice) {
    if (mesh.bounds().isEmpty()) {
      return new Ramp(0, 0);
    }
    Box box = mesh.frame().toPlan(mesh.bounds());
    return new Ramp(slice.clamp(box.min().z()), slice.clamp(box.max().z()));
  }

  @Override
  public int colour(int polygon, double height) {
    return at(high > low ? (height - low) / (high - low) : 0.5);
  }

  /** Returns the colour at a fraction of the way up. */
  static int at(double fraction) {
    double place = Math.max(0, Math.min(1, fraction)) * (STOPS.size() - 1);
    int stop = Math.min((int) place, STOPS.size() - 2);
    return Colours.mix(STOPS.get(stop), STOPS.get(stop + 1), place - stop);
  }
}
