package dev.navsmith.format;

/**
 * One thing that {@code repair} did.
 *
 * @param file the file as it was named when opened
 * @param code the code of the finding that is mended
 * @param message what was done
 */
public record Mend(String file, String code, String message) {}
