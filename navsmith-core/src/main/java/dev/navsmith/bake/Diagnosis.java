package dev.navsmith.bake;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Numbers;
import java.util.Optional;

/** Tells the likely cause when a bake finds no ground, or suspiciously little. */
final class Diagnosis {
  /** One way of looking at a level beats another if it finds so many times the ground. */
  private static final double CLEARLY = 4;

  private final Level level;
  private final BakeSettings settings;

  // The area of the faces that are walkable, or would be if the level were meant otherwise.
  private double walkable;
  private double withOtherAxis;
  private double turnedOver;
  private double forbidden;
  private double tooSteep;
  private double gentlestSteep = 90;

  private Diagnosis(Level level) {
    this.level = level;
    settings = level.settings();
    Frame frame = level.frame();
    Vec3 otherUp = frame.toPlan(frame.up() == Frame.Up.Y ? new Vec3(0, 0, 1) : new Vec3(0, 1, 0));
    for (int triangle = 0; triangle < level.triangleCount(); triangle++) {
      Vec3 normal = level.normal(triangle);
      double length = normal.length();
      withOtherAxis += level.isWalkable(normal.dot(otherUp), length) ? length / 2 : 0;
      turnedOver += level.isWalkable(-normal.z(), length) ? length / 2 : 0;
      if (level.isWalkable(normal.z(), length)) {
        walkable += length / 2;
        forbidden += level.kind(triangle) == NameTags.FORBIDDEN ? length / 2 : 0;
      } else if (normal.z() > length / 10) {
        tooSteep += length / 2;
        gentlestSteep = Math.min(gentlestSteep, Math.toDegrees(Math.acos(normal.z() / length)));
      }
    }
  }

  /**
   * Returns the error for a bake with no polygons. {@code specks} says that small ones were left
   * out.
   */
  static NavsmithException nothingWalkable(Level level, boolean specks) {
    Diagnosis diagnosis = new Diagnosis(level);
    return new NavsmithException(
        "Nothing is walkable. " + diagnosis.misreading().orElse(diagnosis.lackOfRoom(specks)));
  }

  /** Returns a note for a bake that found some ground, but seems to have misread the level. */
  static Optional<String> doubt(Level level) {
    return new Diagnosis(level)
        .misreading()
        .map(cause -> "Less is walkable than may be meant. " + cause);
  }

  /** Says in a sentence how large a box in plan space is. */
  static String size(Box bounds) {
    Vec3 size = bounds.size();
    return "The level is "
        + Numbers.text(size.x())
        + " by "
        + Numbers.text(size.y())
        + " units, and "
        + Numbers.text(size.z())
        + " high.";
  }

  private Optional<String> misreading() {
    Vec3 size = level.bounds().size();
    double margin = size.z() > CLEARLY * size.y() ? 1 : CLEARLY; // Few levels stand on edge.
    if (withOtherAxis > margin * Math.max(walkable, turnedOver) && withOtherAxis > tooSteep) {
      String axis = level.frame().up() == Frame.Up.Y ? "z" : "y";
      return Optional.of(
          "The level's ground seems to face along "
              + axis
              + ". If that is its up axis, give --up "
              + axis
              + ".");
    }
    if (Math.max(size.x(), size.y()) < 2 * settings.agentHeight) {
      return Optional.of(
          size(level.bounds())
              + " The agent is "
              + Numbers.text(settings.agentHeight)
              + " tall, so the scale seems wrong. Give --scale to bring the level to the agent's units.");
    }
    if (turnedOver > CLEARLY * walkable && turnedOver > tooSteep) {
      return Optional.of(
          "Most of the flat faces face down. If they are ground, flip their normals.");
    }
    return walkable == 0 && tooSteep > 0 ? Optional.of(slope()) : Optional.empty();
  }

  private String lackOfRoom(boolean specks) {
    if (tooSteep > CLEARLY * walkable) {
      return slope();
    }
    if (forbidden > CLEARLY * (walkable - forbidden)) {
      return "The ground's material or group is named nowalk, nonav or unwalkable.";
    }
    if (walkable == 0) {
      return "No face of the level looks up. Check its up axis (--up).";
    }
    String cause =
        specks
            ? " No island reaches the smallest area of "
                + Numbers.text(settings.minRegion)
                + " (--min-region)."
            : " No ground has room for an agent "
                + Numbers.text(settings.crouchHeight)
                + " tall and "
                + Numbers.text(settings.agentRadius)
                + " in radius, on cells of "
                + Numbers.text(settings.cellSize)
                + ".";
    return size(level.bounds()) + cause + " If the level is in other units, give --scale.";
  }

  private String slope() {
    return "The ground has a slope of "
        + Numbers.text(gentlestSteep, 1)
        + " degrees or more, and the agent walks up "
        + Numbers.text(settings.maxSlope, 1)
        + ". Raise --max-slope.";
  }
}
