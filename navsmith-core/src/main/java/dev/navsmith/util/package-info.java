/** Small data structures that several packages share. Not part of the public API. */
@Internal
@NullMarked
package dev.navsmith.util;

import org.jspecify.annotations.NullMarked;
