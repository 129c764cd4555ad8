/** The JSON form of a game file, and the one-line JSON of reports. Not part of the public API. */
@dev.navsmith.util.Internal
@NullMarked
package dev.navsmith.json;

import org.jspecify.annotations.NullMarked;
