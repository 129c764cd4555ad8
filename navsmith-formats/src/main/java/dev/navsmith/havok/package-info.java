/**
 * The Havok navmeshes of Breath of the Wild; see docs/formats/havok.md.
 *
 * <p>From the bytes up: {@code Yaz0} is the compression, {@code Packfile} the sections and fixup
 * tables, {@code ObjectReader} and {@code ObjectWriter} the memory image, and {@code HavokFile} the
 * document. All else works on the {@code Part}s of an {@code Atlas}.
 */
@NullMarked
package dev.navsmith.havok;

import org.jspecify.annotations.NullMarked;
