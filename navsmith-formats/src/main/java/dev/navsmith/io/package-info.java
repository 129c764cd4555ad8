/** Bounded reading, checked writing and safe saving. Not part of the public API. */
@dev.navsmith.util.Internal
@NullMarked
package dev.navsmith.io;

import org.jspecify.annotations.NullMarked;
