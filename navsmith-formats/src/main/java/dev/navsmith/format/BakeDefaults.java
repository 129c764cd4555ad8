package dev.navsmith.format;

import dev.navsmith.util.Internal;

/**
 * The bake that suits a game. Lengths are in the game's unit.
 *
 * @param agentHeight the room that a standing agent needs
 * @param crouchHeight the room that a crouching agent needs; {@code agentHeight} if there is no
 *     crouching
 * @param agentRadius how far the mesh keeps from walls; 0 where the game's meshes reach them
 * @param maxClimb the highest step
 * @param maxSlope the steepest ground, in degrees
 * @param cellSize the width of the sampling grid
 * @param cellHeight the height of the sampling grid
 * @param maxDrop the deepest drop link; 0 if the format cannot hold links
 * @param maxJumpUp the highest jump link; 0 likewise
 * @param maxJumpAcross the widest jump link; 0 likewise
 */
@Internal
public record BakeDefaults(
    double agentHeight,
    double crouchHeight,
    double agentRadius,
    double maxClimb,
    double maxSlope,
    double cellSize,
    double cellHeight,
    double maxDrop,
    double maxJumpUp,
    double maxJumpAcross) {}
