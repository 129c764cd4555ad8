/**
 * Covers any mesh with rectangles along the axes. The stages, in order: {@code Pieces} cuts the
 * polygons on a grid, {@code Cells} joins the pieces of one storey in each square, {@code Ground}
 * decides which cells get an area, {@code Tiler} merges those, and {@code Cover} connects the
 * results. All is in plan space.
 */
@NullMarked
package dev.navsmith.valve.cover;

import org.jspecify.annotations.NullMarked;
