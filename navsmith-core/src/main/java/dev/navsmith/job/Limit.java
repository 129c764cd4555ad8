package dev.navsmith.job;

import java.util.Locale;

/**
 * The bounds on what an input may ask of us. Each lies well above real use, so that a damaged or
 * hostile file is refused quickly. {@link Job#withLimit} raises one.
 */
public enum Limit {
  /** Bytes in one file. */
  FILE_SIZE(1L << 30, "bytes"),
  /** Bytes that one compressed stream or archive entry unpacks to. */
  UNPACKED_SIZE(64L << 20, "bytes unpacked"),
  /** Levels of nesting in JSON. */
  JSON_DEPTH(64, "levels of nesting"),
  /** Triangles in one level or mesh that is read or made. */
  TRIANGLES(50_000_000, "triangles"),
  /** Cells, seen from above, of the grid on which a level is baked or a mesh is sampled. */
  BAKE_GRID(2_000_000_000, "grid cells");

  private final long standard;
  private final String unit;

  Limit(long standard, String unit) {
    this.standard = standard;
    this.unit = unit;
  }

  /** Returns the value that holds unless another is set. */
  public long standard() {
    return standard;
  }

  /** Returns the name that {@code --limit} takes, such as {@code file-size}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  NavsmithException exceededBy(String what, long bound) {
    return new NavsmithException(
        String.format(
            Locale.ROOT,
            "%s is past the limit of %,d %s. If that is meant, raise it with --limit %s=N.",
            what,
            bound,
            unit,
            key()));
  }
}
