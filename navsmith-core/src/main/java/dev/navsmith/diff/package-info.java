/** Compares two meshes. */
@NullMarked
package dev.navsmith.diff;

import org.jspecify.annotations.NullMarked;
