package dev.navsmith.format;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Spot;
import java.util.List;
import java.util.Optional;

/** Finds routes by a game's own graph and costs. Any number of threads may use one. */
@FunctionalInterface
public interface GameRouter {
  /**
   * Returns the points of the game's route, both ends included, or nothing if the game finds none.
   */
  Optional<List<Vec3>> route(Spot from, Spot to);
}
