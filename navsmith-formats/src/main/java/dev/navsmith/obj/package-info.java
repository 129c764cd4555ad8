/** Wavefront OBJ. */
@NullMarked
package dev.navsmith.obj;

import org.jspecify.annotations.NullMarked;
