package dev.navsmith.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A small C++ program of ours that runs a peer's library, compiled for one benchmark. */
final class Driver implements AutoCloseable {
  private static final Path SOURCES = Path.of("navsmith-bench", "src", "main", "cpp");

  private final Scratch scratch = new Scratch();

  /** Compiles a file of {@code src/main/cpp} against a library of Debian's librecast-dev. */
  Driver(String source, String library) throws IOException, InterruptedException {

    execute(
        List.of(
            "g++",
            "-O2",
            "-I/usr/include/recastnavigation",
            find(source).toString(),
            "-l" + library,
            "-o",
            file("driver").toString()));
  }

  /** Returns a place for a file of the driver's, which is deleted with it. */
  Path file(String name) {
    return scratch.folder().resolve(name);
  }

  /** Runs the driver, and returns what it printed. */
  String run(Object... arguments) throws IOException, InterruptedException {
    return execute(
        Stream.concat(Stream.of(file("driver")), Arrays.stream(arguments))
            .map(String::valueOf)
            .toList());
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }

  private static Path find(String source) throws IOException {
    for (Path root = Path.of("").toAbsolutePath(); root != null; root = root.getParent()) {
      if (Files.exists(root.resolve(SOURCES).resolve(source))) {
        return root.resolve(SOURCES).resolve(source);
      }
    }
    throw new IOException(
        "Run the benchmark within the checkout, which has " + SOURCES.resolve(source) + ".");
  }

  private static String execute(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed. It needs g++ and librecast-dev.");
    }
    return printed;
  }
}
