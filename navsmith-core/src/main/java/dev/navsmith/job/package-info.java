/** How a piece of work runs and fails: threads, limits, progress, notes and errors. */
@NullMarked
package dev.navsmith.job;

import org.jspecify.annotations.NullMarked;
