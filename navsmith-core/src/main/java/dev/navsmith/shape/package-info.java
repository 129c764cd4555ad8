/**
 * Turns faces and meshes into the shapes that formats need: triangles, convex pieces, faces that
 * share their edges, tiles. Not part of the public API.
 */
@NullMarked
package dev.navsmith.shape;

import org.jspecify.annotations.NullMarked;
