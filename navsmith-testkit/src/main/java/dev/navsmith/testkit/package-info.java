/** What the tests of several modules share. */
@NullMarked
package dev.navsmith.testkit;

import org.jspecify.annotations.NullMarked;
