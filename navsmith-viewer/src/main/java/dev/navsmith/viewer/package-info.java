/**
 * Shows a mesh: {@link dev.navsmith.viewer.Plan} draws it from above as PNG or SVG, and {@link
 * dev.navsmith.viewer.Viewer} serves or exports the 3D page. Neither knows any game.
 */
@NullMarked
package dev.navsmith.viewer;

import org.jspecify.annotations.NullMarked;
