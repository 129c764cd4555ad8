package dev.navsmith.bake;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The agent that a mesh is baked for, and how closely the level is sampled. Lengths and positions
 * are in the level's own units and coordinates. Immutable.
 */
public final class BakeSettings {
  private static final int USUAL_MIN_REGION_CELLS = 64;
  private static final int WIDEST_RADIUS_CELLS = 100;
  private static final int WIDEST_JUMP_CELLS = 500;

  final double agentHeight;
  final double crouchHeight;
  final double agentRadius;
  final double maxClimb;
  final double maxSlope;
  final double cellSize;
  final double cellHeight;
  final double minRegion;
  final double maxDrop;
  final double maxJumpUp;
  final double maxJumpAcross;
  final boolean hollow;
  final boolean nameTags;
  final List<Vec3> seeds;

  private BakeSettings(Builder builder) {
    agentHeight = builder.agentHeight;
    crouchHeight = Math.min(builder.crouchHeight, agentHeight);
    agentRadius = builder.agentRadius;
    maxClimb = builder.maxClimb;
    maxSlope = builder.maxSlope;
    cellSize = builder.cellSize;
    cellHeight = builder.cellHeight;
    minRegion = builder.minRegion.orElse(USUAL_MIN_REGION_CELLS * cellSize * cellSize);
    maxDrop = builder.maxDrop;
    maxJumpUp = builder.maxJumpUp;
    maxJumpAcross = builder.maxJumpAcross;
    hollow = builder.hollow;
    nameTags = builder.nameTags;
    seeds = List.copyOf(builder.seeds);
  }

  /**
   * Starts with a person in metres: 2 tall, 0.6 in radius, who climbs steps of 0.9 and slopes of 45
   * degrees and does not crouch, drop or jump, on cells 0.3 wide and 0.2 high.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects settings. A value that makes no sense is refused with a {@link UsageException}. */
  public static final class Builder {
    private double agentHeight = 2;
    private double crouchHeight = Double.POSITIVE_INFINITY;
    private double agentRadius = 0.6;
    private double maxClimb = 0.9;
    private double maxSlope = 45;
    private double cellSize = 0.3;
    private double cellHeight = 0.2;
    private OptionalDouble minRegion = OptionalDouble.empty();
    private double maxDrop;
    private double maxJumpUp;
    private double maxJumpAcross;
    private boolean hollow;
    private boolean nameTags = true;
    private final List<Vec3> seeds = new ArrayList<>();

    private Builder() {}

    /** Sets the room that a standing agent needs. */
    public Builder agentHeight(double length) {
      agentHeight = positive("agent height", length);
      return this;
    }

    /** Sets the room that a crouching agent needs. Ground too low to stand on is tagged crouch. */
    public Builder crouchHeight(double length) {
      crouchHeight = positive("crouch height", length);
      return this;
    }

    /** Sets how far the mesh keeps from walls and ledges. */
    public Builder agentRadius(double length) {
      agentRadius = notNegative("agent radius", length);
      return this;
    }

    /** Sets the highest step that is walked over. */
    public Builder maxClimb(double length) {
      maxClimb = notNegative("highest climb", length);
      return this;
    }

    /** Sets the steepest ground that is walked on, from 0 to below 90 degrees. */
    public Builder maxSlope(double degrees) {
      require(
          degrees >= 0 && degrees < 90, "steepest slope", "from 0 to below 90 degrees", degrees);
      maxSlope = degrees;
      return this;
    }

    /**
     * Sets the width of the cells on which the level is sampled. Half of it is four times the work.
     */
    public Builder cellSize(double length) {
      cellSize = positive("cell size", length);
      return this;
    }

    /** Sets how far the mesh may lie above or below the sampled ground. */
    public Builder cellHeight(double length) {
      cellHeight = positive("cell height", length);
      return this;
    }

    /** Sets the area below which an island is left out. Unless set, it is that of 64 cells. */
    public Builder minRegion(double area) {
      minRegion = OptionalDouble.of(notNegative("smallest region", area));
      return this;
    }

    /** Sets the deepest drop that gets a link; 0 for none. */
    public Builder maxDrop(double length) {
      maxDrop = notNegative("deepest drop", length);
      return this;
    }

    /** Sets the highest ledge that gets a jump link; 0 for none. */
    public Builder maxJumpUp(double length) {
      maxJumpUp = notNegative("highest jump", length);
      return this;
    }

    /** Sets the widest gap that gets a jump link; 0 for none. */
    public Builder maxJumpAcross(double length) {
      maxJumpAcross = notNegative("widest jump", length);
      return this;
    }

    /** Sets whether closed shapes are hollow, so that ground inside them is kept. Usually not. */
    public Builder hollow(boolean value) {
      hollow = value;
      return this;
    }

    /** Sets whether material and group names become tags. Usually they do. */
    public Builder nameTags(boolean value) {
      nameTags = value;
      return this;
    }

    /** Adds a seed. With seeds, only what can be reached from one of them is kept. */
    public Builder seed(Vec3 point) {
      if (!point.isFinite()) {
        throw new UsageException("The seed " + point + " is not a finite position.");
      }
      seeds.add(point);
      return this;
    }

    /** Returns the settings, if they agree with each other. */
    public BakeSettings build() {
      double room = Math.min(agentHeight, crouchHeight);
      require(
          maxClimb < room,
          "highest climb",
          "less than the room that the agent needs (" + Numbers.text(room) + ")",
          maxClimb);
      requireCells("agent radius", agentRadius, WIDEST_RADIUS_CELLS);
      requireCells("widest jump", maxJumpAcross, WIDEST_JUMP_CELLS);
      return new BakeSettings(this);
    }

    private void requireCells(String name, double length, int most) {
      String rule = "at most " + most + " times the cell size (" + Numbers.text(cellSize, 9) + ")";
      require(length <= most * cellSize, name, rule, length);
    }

    private static double positive(String name, double value) {
      require(value > 0 && Double.isFinite(value), name, "a number above 0", value);
      return value;
    }

    private static double notNegative(String name, double value) {
      require(value >= 0 && Double.isFinite(value), name, "a number from 0 up", value);
      return value;
    }

    private static void require(boolean holds, String name, String rule, double value) {
      if (!holds) {
        throw new UsageException(
            "The " + name + " must be " + rule + ", not " + Numbers.text(value, 9) + ".");
      }
    }
  }
}
