package dev.navsmith.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * One tab of the Chromium that is installed, driven by Playwright. The steps are those of {@code
 * navsmith-viewer/src/main/web/test/browser.mjs}. No browser is ever downloaded.
 */
public final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String WEB = "navsmith-viewer/src/main/web";
  private static final String PAGE = "/dev/navsmith/viewer/page/page.js";

  private final Process driver;
  private final Writer steps;
  private final BufferedReader answers;

  /** Starts the browser with a window of some size. Nothing may be {@link #missing}. */
  public Browser(int width, int height) throws IOException {
    driver =
        new ProcessBuilder(
                onPath("node").orElseThrow().toString(),
                web().orElseThrow().resolve("test/browser.mjs").toString(),
                chromium().orElseThrow().toString(),
                Integer.toString(width),
                Integer.toString(height))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    steps = driver.outputWriter(StandardCharsets.UTF_8);
    answers = driver.inputReader(StandardCharsets.UTF_8);
  }

  /** Says what keeps the page from being opened in a browser here, if anything does. */
  public static Optional<String> missing() {
    if (chromium().isEmpty()) {
      return Optional.of("Chromium is not on the PATH, and NAVSMITH_CHROMIUM does not name it");
    }
    boolean built =
        Browser.class.getResource(PAGE) != null && web().isPresent() && onPath("node").isPresent();
    return built ? Optional.empty() : Optional.of("the page was not built, which takes Node.js");
  }

  /** Takes a step, and returns its answer. */
  public JsonNode step(String name, Object... arguments) {
    List<String> step =
        Stream.concat(Stream.of(name), Stream.of(arguments).map(String::valueOf)).toList();
    try {
      steps.write(JSON.writeValueAsString(step) + "\n");
      steps.flush();
      String line = answers.readLine();
      JsonNode answer =
          JSON.readTree(line == null ? "{\"failure\": \"The browser ended.\"}" : line);
      if (answer.has("failure")) {
        throw new IllegalStateException(step + ": " + answer.get("failure").asText());
      }
      return answer.path("value");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the text of the first visible element that a selector matches, once there is one. */
  public String text(String selector) {
    return step("text", selector).asText();
  }

  /** Returns the window's picture, once the stage is at rest. */
  public BufferedImage screenshot() throws IOException {
    return ImageIO.read(new ByteArrayInputStream(step("screenshot").binaryValue()));
  }

  /** The driver closes the browser and ends when its input does. */
  @Override
  public void close() throws IOException {
    steps.close();
    driver.onExit().join();
  }

  private static Optional<Path> chromium() {
    return Optional.ofNullable(System.getenv("NAVSMITH_CHROMIUM"))
        .map(Path::of)
        .filter(Files::isRegularFile)
        .or(() -> onPath("chromium", "chromium-browser", "google-chrome", "chrome"));
  }

  private static Optional<Path> onPath(String... names) {
    return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> folder + File.separator + name))
        .flatMap(file -> Stream.of(new File(file), new File(file + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }

  /** Finds the page's sources, with their packages, from the checkout's root or from a module. */
  private static Optional<Path> web() {
    return Stream.of(Path.of(WEB), Path.of("..", WEB))
        .filter(folder -> Files.isDirectory(folder.resolve("node_modules/playwright-core")))
        .findFirst();
  }
}
