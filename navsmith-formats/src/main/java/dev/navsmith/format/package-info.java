/**
 * What a file format must provide, and the values that formats hand to users. The types that are
 * marked {@link dev.navsmith.util.Internal} are the contract among our own packages.
 */
@NullMarked
package dev.navsmith.format;

import org.jspecify.annotations.NullMarked;
