package dev.navsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A short run of {@link Damage}. The long one, in a small heap, is part of {@code .ci/run}. */
class BadInputTest {
  @TempDir static Path folder;

  static Collection<Damage> parsers() throws IOException {
    return Damage.of(folder);
  }

  @ParameterizedTest
  @MethodSource("parsers")
  void damageEndsInAResultOrAClearError(Damage damage) {
    assertThat(damage.acceptsAllUndamaged()).isTrue();
    damage.truncate(200);
    damage.mutate(200);
    assertThat(damage.refusedShare()).isPositive();
  }
}
