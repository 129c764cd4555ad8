package dev.navsmith.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 500).boxed().toList();

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void resultsAndFailuresDoNotDependOnThreads(int threads) {
    Job job = Job.standard().withThreads(threads);
    assertThat(job.map("Copying", ITEMS, item -> item)).isEqualTo(ITEMS);
    assertThatThrownBy(() -> job.map("Failing", ITEMS, JobTest::failFrom100))
        .hasMessage("item 100");
  }

  @Test
  void aLimitSaysHowToRaiseIt() {
    Job job = Job.standard().withLimit(Limit.TRIANGLES, 1000);
    job.require(Limit.TRIANGLES, 1000, "The level");
    assertThatThrownBy(() -> job.require(Limit.TRIANGLES, 1001, "The level"))
        .hasMessage(
            "The level is past the limit of 1,000 triangles. If that is meant, raise it with --limit triangles=N.");
  }

  private static int failFrom100(int item) {
    if (item >= 100) {
      throw new NavsmithException("item " + item);
    }
    return item;
  }
}
