package dev.navsmith.fox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.Navsmith;
import dev.navsmith.format.Options;
import dev.navsmith.job.Job;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurvedGroundTest {
  @Test
  @NeedsCorpus
  void groundThatWouldTakeTooManyTrianglesIsFollowedLessClosely(@TempDir Path folder) {
    List<String> notes = new ArrayList<>();
    Options options = Options.defaults().withJob(Job.standard().withListener(notes::add));
    List<Path> files =
        Navsmith.bake(Corpus.path("levels/undulating.obj"), folder.resolve("hills.nav2"), options);
    assertThat(notes).anyMatch(note -> note.contains("kept only to within 0.2 m"));
    assertThat(Navsmith.check(files, options).hasErrors()).isFalse();
  }
}
