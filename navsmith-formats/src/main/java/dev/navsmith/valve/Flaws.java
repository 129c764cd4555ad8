package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** Hears of what is wrong with a file. */
@FunctionalInterface
interface Flaws {
  Flaws IGNORED = (flaw, where, position, problem) -> {};

  /**
   * Reports a flaw. {@code where} is empty for the file as a whole, and {@code problem} is a
   * sentence.
   */
  void found(Flaw flaw, String where, @Nullable Vec3 position, String problem);

  default void inFile(Flaw flaw, String problem) {
    found(flaw, "", null, problem);
  }

  default void in(Area area, Flaw flaw, String problem) {
    found(flaw, area.where(), area.shape().centre(), problem);
  }

  default void in(Ladder ladder, Flaw flaw, String problem) {
    found(flaw, ladder.where(), ladder.end(false), problem);
  }
}
