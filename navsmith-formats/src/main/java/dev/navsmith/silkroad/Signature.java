package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.Quotes;
import java.util.List;

/** The twelve letters that each of the game's binary files starts with. */
final class Signature {
  static final int LENGTH = 12;

  private Signature() {}

  /** Reads a signature that must be one of those given. */
  static void require(ByteReader in, String... known) {
    String found = in.in("the signature").text(LENGTH);
    if (!List.of(known).contains(found)) {
      throw in.seek(0)
          .error(
              "expected the signature "
                  + String.join(" or ", known)
                  + ", but found "
                  + Quotes.of(found)
                  + ".");
    }
  }
}
