package dev.navsmith.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * The real game files, which are not part of the project. {@code NAVSMITH_CORPUS} names their
 * folder.
 */
public final class Corpus {
  private Corpus() {}

  /** Returns a file or folder of the corpus. Without a corpus, the calling test is skipped. */
  public static Path path(String relative) {
    String root = Objects.requireNonNullElse(System.getenv("NAVSMITH_CORPUS"), "");
    Assumptions.assumeFalse(root.isEmpty(), "NAVSMITH_CORPUS is not set");
    Path path = Path.of(root, relative);
    if (!Files.exists(path)) {
      throw new IllegalStateException("The corpus has no " + path);
    }
    return path;
  }

  /** Returns the files below a folder of the corpus that have an ending, in order. Never empty. */
  public static List<Path> files(String folder, String ending) {
    try (Stream<Path> all = Files.walk(path(folder))) {
      List<Path> files =
          all.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new IllegalStateException("The corpus has no *" + ending + " in " + folder);
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the lines of a game's {@code expected.jsonl}. */
  public static List<JsonNode> expected(String game) {
    try {
      return new ObjectMapper()
          .readerFor(JsonNode.class)
          .<JsonNode>readValues(path(game + "/expected.jsonl").toFile())
          .readAll();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
