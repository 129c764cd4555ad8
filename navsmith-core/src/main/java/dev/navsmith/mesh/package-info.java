/** The neutral navigation mesh that all games share, and what is done to it whatever the game. */
@NullMarked
package dev.navsmith.mesh;

import org.jspecify.annotations.NullMarked;
