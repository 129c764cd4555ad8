package dev.navsmith.cli;

import dev.navsmith.bake.BakeSettings;
import dev.navsmith.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What differs from the target's own bake. */
final class BakeOptions {
  @CommandLine.Option(
      names = "--agent-height",
      paramLabel = "LENGTH",
      order = 10,
      description = "The room that a standing agent needs.")
  private @Nullable Double agentHeight;

  @CommandLine.Option(
      names = "--crouch-height",
      paramLabel = "LENGTH",
      order = 11,
      description = "The room that a crouching agent needs. Such ground is tagged crouch.")
  private @Nullable Double crouchHeight;

  @CommandLine.Option(
      names = "--agent-radius",
      paramLabel = "LENGTH",
      order = 12,
      description = "How far the mesh keeps from walls and ledges.")
  private @Nullable Double agentRadius;

  @CommandLine.Option(
      names = "--max-climb",
      paramLabel = "LENGTH",
      order = 13,
      description = "The highest step.")
  private @Nullable Double maxClimb;

  @CommandLine.Option(
      names = "--max-slope",
      paramLabel = "DEGREES",
      order = 14,
      description = "The steepest ground.")
  private @Nullable Double maxSlope;

  @CommandLine.Option(
      names = "--cell-size",
      paramLabel = "LENGTH",
      order = 15,
      description = "The width of the cells on which the level is sampled.")
  private @Nullable Double cellSize;

  @CommandLine.Option(
      names = "--cell-height",
      paramLabel = "LENGTH",
      order = 16,
      description = "How far the mesh may lie above or below the ground.")
  private @Nullable Double cellHeight;

  @CommandLine.Option(
      names = "--min-region",
      paramLabel = "AREA",
      order = 17,
      description = "Leave out islands of less area. Default: that of 64 cells.")
  private @Nullable Double minRegion;

  @CommandLine.Option(
      names = "--max-drop",
      paramLabel = "LENGTH",
      order = 18,
      description = "The deepest drop that gets a link; 0 for none.")
  private @Nullable Double maxDrop;

  @CommandLine.Option(
      names = "--max-jump-up",
      paramLabel = "LENGTH",
      order = 19,
      description = "The highest ledge that gets a jump link; 0 for none.")
  private @Nullable Double maxJumpUp;

  @CommandLine.Option(
      names = "--max-jump-across",
      paramLabel = "LENGTH",
      order = 20,
      description = "The widest gap that gets a jump link; 0 for none.")
  private @Nullable Double maxJumpAcross;

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "X,Y,Z",
      order = 21,
      description = "Keep only what can be reached from here. May be repeated.")
  private List<Vec3> seeds = new ArrayList<>();

  @CommandLine.Option(
      names = "--hollow",
      order = 22,
      description = "Keep ground that lies inside closed shapes.")
  private boolean hollow;

  @CommandLine.Option(
      names = "--no-name-tags",
      order = 23,
      description = "Take no tags from material and group names.")
  private boolean noNameTags;

  void applyTo(BakeSettings.Builder settings) {
    ifGiven(agentHeight, settings::agentHeight);
    ifGiven(crouchHeight, settings::crouchHeight);
    ifGiven(agentRadius, settings::agentRadius);
    ifGiven(maxClimb, settings::maxClimb);
    ifGiven(maxSlope, settings::maxSlope);
    ifGiven(cellSize, settings::cellSize);
    ifGiven(cellHeight, settings::cellHeight);
    ifGiven(minRegion, settings::minRegion);
    ifGiven(maxDrop, settings::maxDrop);
    ifGiven(maxJumpUp, settings::maxJumpUp);
    ifGiven(maxJumpAcross, settings::maxJumpAcross);
    seeds.forEach(settings::seed);
    settings.hollow(hollow).nameTags(!noNameTags);
  }

  private static void ifGiven(@Nullable Double value, DoubleConsumer setter) {
    if (value != null) {
      setter.accept(value);
    }
  }
}
