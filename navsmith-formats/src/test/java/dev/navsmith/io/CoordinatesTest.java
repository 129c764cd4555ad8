package dev.navsmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1.5,2,30",
        " -1.5 2 30 ",
        "(-1.5, 2, 30)",
        "[-1.5, 2.0, 3e1]",
        "-1,5; 2; 30",
        "Vector(-1.5, 2, 30)",
        "x=-1.5 y=2 z=30",
        "setpos -1.500000 2.000000 30.000000;setang 1.0 90.0 0.0",
        "setpos_exact -1.5 2 30"
      })
  void readsAsPeoplePaste(String text) {
    assertThat(Coordinates.point(text)).isEqualTo(new Vec3(-1.5, 2, 30));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1,2", "1,5 2,5 3,5", "1,2,NaN", "1,2,1e999", "1,2,three"})
  void refusesWhatIsNoPosition(String text) {
    assertThatThrownBy(() -> Coordinates.point(text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining('"' + text + '"');
  }
}
