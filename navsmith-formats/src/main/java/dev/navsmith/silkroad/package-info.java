/**
 * Silkroad Online's regions ({@code .nvm}) and the files that go with them.
 *
 * <p>x grows east and z north, so the game's (x, z) is the (x, y) of plan space. Records hold
 * coordinates as the file does, measured from their region; meshes hold those of the world.
 */
@NullMarked
package dev.navsmith.silkroad;

import org.jspecify.annotations.NullMarked;
