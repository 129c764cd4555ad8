package dev.navsmith.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralsTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "45d", "0x1p3", "1,5", "\u0661"})
  void takesOnlyPlainFiniteNumbers(String word) {
    assertThat(Numerals.decimal(word)).isNaN();
    assertThat(Numerals.u16(word)).isEmpty();
  }

  @Test
  void readsBothNotationsUpToTheirBound() {
    assertThat(Numerals.decimal("-.5e1")).isEqualTo(-5);
    assertThat(Numerals.u16(" 0X04e1")).hasValue(1249);
    assertThat(Numerals.u16("65535")).hasValue(65535);
    assertThat(Numerals.u16("65536")).isEmpty();
  }
}
