package dev.navsmith.havok;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.OptionalInt;

/** A console, which decides how objects lie in memory. */
enum Platform {
  @JsonProperty("wiiu")
  WIIU(4, 0x04000001, 0x19C, 704),
  @JsonProperty("switch")
  SWITCH(8, 0x08010101, 0x290, 864);

  private static final int RESOURCE_ALIGNMENT = 32;

  final int pointerSize;

  /**
   * The header's bytes for pointer size, byte order and two rules of padding, first one highest.
   */
  final int layout;

  private final int meshOverhead;
  private final int emptyResourceSize;

  Platform(int pointerSize, int layout, int meshOverhead, int emptyResourceSize) {
    this.pointerSize = pointerSize;
    this.layout = layout;
    this.meshOverhead = meshOverhead;
    this.emptyResourceSize = emptyResourceSize;
  }

  static Platform of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  ByteOrder order() {
    return this == WIIU ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** Returns a file's entry in the game's resource size table, which is known up to one mesh. */
  OptionalInt resourceSize(int unpackedSize, int meshes) {
    return switch (meshes) {
      case 0 -> OptionalInt.of(emptyResourceSize);
      case 1 -> OptionalInt.of(Packfile.alignUp(unpackedSize, RESOURCE_ALIGNMENT) + meshOverhead);
      default -> OptionalInt.empty();
    };
  }
}
