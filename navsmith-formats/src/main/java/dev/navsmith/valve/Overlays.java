package dev.navsmith.valve;

import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Vec3;
import java.util.List;

/** What files show besides their areas. */
final class Overlays {
  private static final int RUNGS = 5;

  private Overlays() {}

  static List<Overlay> of(List<NavFile> files) {
    Overlay.Builder ladders = new Overlay.Builder("ladders", Overlay.Shape.LINES);
    Overlay.Builder spots = new Overlay.Builder("hiding-spots", Overlay.Shape.POINTS);
    for (NavFile file : files) {
      file.ladders().forEach(ladder -> draw(ladder, ladders));
      if (file instanceof SourceFile source) {
        source.areas().stream()
            .flatMap(area -> area.hidingSpots().stream())
            .forEach(spot -> spots.add(spot.position().toVec3()));
      }
    }
    return List.of(ladders.build(), spots.build());
  }

  /** Draws two rails and a few rungs, along the wall that the ladder faces away from. */
  private static void draw(Ladder ladder, Overlay.Builder lines) {
    boolean alongX = Side.ALL.get(Math.floorMod(ladder.facing(), 4)).runsAlongX();
    Vec3 half = new Vec3(alongX ? 1 : 0, alongX ? 0 : 1, 0).times(ladder.width() / 2.0);
    Vec3 bottom = ladder.end(false);
    Vec3 top = ladder.end(true);
    lines.add(bottom.minus(half), top.minus(half)).add(bottom.plus(half), top.plus(half));
    for (int rung = 0; rung < RUNGS; rung++) {
      Vec3 middle = bottom.towards(top, rung / (RUNGS - 1.0));
      lines.add(middle.minus(half), middle.plus(half));
    }
  }
}
