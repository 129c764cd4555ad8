package dev.navsmith.silkroad;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A side of a cell or region. */
enum Side {
  NORTH(0, 0, 1),
  EAST(1, 1, 0),
  SOUTH(2, 0, -1),
  WEST(3, -1, 0);

  /** The sides by their codes. */
  static final List<Side> ALL = List.of(values());

  private final int code;
  private final int dx;
  private final int dz;

  Side(int code, int dx, int dz) {
    this.code = code;
    this.dx = dx;
    this.dz = dz;
  }

  static Optional<Side> of(int code) {
    return code < ALL.size() ? Optional.of(ALL.get(code)) : Optional.empty();
  }

  /** Returns the number that files have for this side. */
  int code() {
    return code;
  }

  int dx() {
    return dx;
  }

  int dz() {
    return dz;
  }

  Side opposite() {
    return ALL.get(code ^ 2);
  }

  boolean runsAlongX() {
    return dx == 0;
  }

  /** Says whether this is the side with the larger coordinate. */
  boolean isFar() {
    return dx + dz > 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
