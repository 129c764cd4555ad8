/**
 * glTF 2 and GLB. JglTF gives the classes of the file's structure and writes the container. Buffers
 * are read here, since its model reader trusts counts and follows any URI.
 */
@NullMarked
package dev.navsmith.gltf;

import org.jspecify.annotations.NullMarked;
