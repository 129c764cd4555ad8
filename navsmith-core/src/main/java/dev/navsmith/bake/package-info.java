/**
 * Computes a navigation mesh from level geometry. {@link dev.navsmith.bake.Baker} names the stages.
 *
 * <p>The stages work in <b>grid space</b>: plan space with x and y counted in cells from the corner
 * of the {@code Grid}, and heights in the level's unit from its base.
 */
@NullMarked
package dev.navsmith.bake;

import org.jspecify.annotations.NullMarked;
