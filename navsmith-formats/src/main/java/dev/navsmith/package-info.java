/** The library's entry point: start at {@link dev.navsmith.Navsmith}. */
@NullMarked
package dev.navsmith;

import org.jspecify.annotations.NullMarked;
