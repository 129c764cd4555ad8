/** The containers that Valve's meshes come in: bzip2 streams, map files and VPK archives. */
@NullMarked
package dev.navsmith.valve.pack;

import org.jspecify.annotations.NullMarked;
