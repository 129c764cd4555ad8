/**
 * Valve's {@code .nav} files. {@code SourceFile} is the document of GoldSrc and Source, versions 1
 * to 16, and {@code Source2File} that of versions 30 to 36. The bytes are described in
 * docs/formats/valve.md.
 */
@NullMarked
package dev.navsmith.valve;

import org.jspecify.annotations.NullMarked;
