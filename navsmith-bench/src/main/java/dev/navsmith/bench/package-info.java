/** Benchmarks, and runs side by side with Recast and Detour. */
@NullMarked
package dev.navsmith.bench;

import org.jspecify.annotations.NullMarked;
