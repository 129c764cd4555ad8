package dev.navsmith.util;

import java.lang.annotation.Documented;

/**
 * Marks what is public only so that other navsmith packages can use it. Any release may change it.
 */
@Documented
public @interface Internal {}
