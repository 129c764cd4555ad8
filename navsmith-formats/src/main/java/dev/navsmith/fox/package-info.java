/**
 * The Fox Engine's {@code .nav2}, as docs/formats/fox.md describes it.
 *
 * <p>{@code Nav2} is the document. An {@code Atlas} sorts files into tiles and finds their seams;
 * the mesh view and the checks read those. Whatever makes or changes geometry works on a {@code
 * Draft}, from which the {@code Generator} derives all tables.
 */
@NullMarked
package dev.navsmith.fox;

import org.jspecify.annotations.NullMarked;
