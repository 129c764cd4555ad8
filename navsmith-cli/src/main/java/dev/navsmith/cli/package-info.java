/** The command line: one small class a command. Not part of the public API. */
@NullMarked
package dev.navsmith.cli;

import org.jspecify.annotations.NullMarked;
