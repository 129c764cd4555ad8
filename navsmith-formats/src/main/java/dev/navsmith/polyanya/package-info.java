/** The flat {@code .mesh} files of the Polyanya path-finding benchmarks, versions 2 and 3. */
@NullMarked
package dev.navsmith.polyanya;

import org.jspecify.annotations.NullMarked;
