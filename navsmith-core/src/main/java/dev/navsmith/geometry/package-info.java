/**
 * Points, boxes and coordinate frames.
 *
 * <p>Two spaces are in use. <b>Game space</b> is what people type and read: the game's own world
 * coordinates. <b>Plan space</b> has the same unit, but is always right-handed with z up, so that x
 * and y are the view from above. A {@link dev.navsmith.geometry.Frame} turns one into the other
 * without rounding. A {@code Vec3} or {@code Box} is in game space unless it is said otherwise;
 * loose {@code x} and {@code y} parameters are in plan space.
 */
@NullMarked
package dev.navsmith.geometry;

import org.jspecify.annotations.NullMarked;
