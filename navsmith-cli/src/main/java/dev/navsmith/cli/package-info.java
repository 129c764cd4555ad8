/** The command line: one small class a command. Not part of the public API. */
@Internal
@NullMarked
package dev.navsmith.cli;

import dev.navsmith.util.Internal;
import org.jspecify.annotations.NullMarked;
