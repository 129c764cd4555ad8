package dev.navsmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

class BytesTest {
  @Test
  void aCountIsHeldAgainstTheBytesThatRemain() {
    ByteReader in = new ByteReader(new byte[] {0, 0, 0, -128, 1, 2}).in("the ladders");
    assertThatThrownBy(() -> in.list(in.u32(), 60, "ladders", ByteReader::u8))
        .hasMessageStartingWith(
            "offset 0x4: expected 2147483648 ladders of at least 60 bytes each, but found only 2 more bytes in the ladders.");
  }

  @Test
  void aSliceEndsWhereItSaysAndNamesOffsetsInTheFile() {
    ByteReader slice = new ByteReader(new byte[64]).slice(16, 3, "the grid");
    assertThatThrownBy(slice::i32)
        .hasMessageStartingWith("offset 0x10: expected 4 more bytes of the grid, but found 3.");
  }

  @Test
  void aValueIsNeverWrapped() {
    assertThatThrownBy(() -> new ByteWriter().in("area 3").u8(256))
        .hasMessage("area 3: the value 256 does not fit its field, which holds 0 to 255.");
  }

  @Test
  void aReservedFieldMustBeFilled() {
    ByteWriter out = new ByteWriter(ByteOrder.BIG_ENDIAN);
    ByteWriter.Slot length = out.reserveU16();
    out.zeros(5000);
    assertThatThrownBy(out::toBytes).isInstanceOf(IllegalStateException.class);
    length.fill(0x0102);
    assertThat(out.toBytes()).hasSize(5002).startsWith(1, 2, 0);
  }
}
