package dev.navsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs what the README and the pages under docs/ show, each page in a folder with only the
 * examples.
 */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(#.*)|(\\S+)");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(#[^)]*)?\\)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .map(ROOT::relativize)
          .toList();
    }
  }

  static Stream<Path> pagesWithCommands() throws IOException {
    return pages().stream().filter(page -> !commands(page).isEmpty());
  }

  @BeforeEach
  void copyExamples() throws IOException {
    Path examples = Files.createDirectory(folder.resolve("examples"));
    for (String name : ROOT.resolve("examples").toFile().list()) {
      Files.copy(ROOT.resolve("examples").resolve(name), examples.resolve(name));
    }
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsWork(Path page) throws Exception {
    Files.write(folder.resolve(".commands"), commands(page));
    assertThat(java(Script.class.getName())).endsWith(commands(page).size() + " commands ran");
  }

  @Test
  void theJavaExampleWorks() throws Exception {
    Files.writeString(
        folder.resolve("Example.java"), blocks(Path.of("docs/api.md"), "java").get(0));
    assertThat(java("Example.java")).containsPattern("^3\\d\\.\\d+ m by ");
    assertThat(Run.ok("info", folder.resolve("yard.nav")).out()).contains("tf2");
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      LINK.matcher(read(page))
          .results()
          .forEach(
              link ->
                  assertThat(ROOT.resolve(page).resolveSibling(link.group(1)))
                      .as("in %s", page)
                      .exists());
    }
  }

  @Test
  void everyFlagIsInTheManual() throws IOException {
    String manual = pages().stream().map(ManualTest::read).collect(Collectors.joining());
    Terminal silent = new Terminal(new StringWriter(), new StringWriter(), false);
    List<String> flags =
        Main.parser(silent).getSubcommands().values().stream()
            .flatMap(command -> command.getCommandSpec().options().stream())
            .map(option -> option.longestName())
            .distinct()
            .toList();
    assertThat(flags).contains("--hull").allMatch(manual::contains);
  }

  private static List<String> commands(Path page) {
    return blocks(page, "sh").stream()
        .flatMap(String::lines)
        .filter(line -> line.matches("(\\./)?navsmith .*"))
        .toList();
  }

  private static List<String> blocks(Path page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(read(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static String read(Path page) {
    try {
      return Files.readString(ROOT.resolve(page));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs Java in the folder, so that relative paths mean what they do in the manual. */
  private String java(String main) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), main)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed.strip();
  }

  /** Runs the commands of one page, each of which must succeed. */
  static final class Script {
    public static void main(String[] none) throws IOException {
      List<String> lines = Files.readAllLines(Path.of(".commands"));
      for (String line : lines) {
        Run.ok(
            WORD.matcher(line)
                .results()
                .skip(1)
                .flatMap(word -> Stream.of(word.group(1), word.group(2), word.group(4)))
                .filter(Objects::nonNull)
                .toArray());
      }
      System.out.println(lines.size() + " commands ran");
    }
  }
}
