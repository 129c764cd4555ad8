package dev.navsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.navsmith.Navsmith;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Coordinates;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.testkit.Browser;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses the page as people do, in Chromium, with {@code navsmith view} behind it. */
class BrowserTest {
  private static final Path FLOOR = Path.of("..", "examples", "floor.obj");
  private static final int SIDEBAR = 292;
  private static final String MARKUP = "</script><b>";

  private static Browser browser;

  @TempDir Path folder;
  private Thread view;

  @BeforeAll
  static void startBrowser() throws IOException {
    Optional<String> missing = Browser.missing();
    missing.ifPresent(why -> System.err.println("The browser tests are skipped: " + why + "."));
    Assumptions.assumeTrue(missing.isEmpty(), missing.orElse(""));
    browser = new Browser(1000, 560);
  }

  @AfterAll
  static void closeBrowser() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void theConsoleHasNoError() throws InterruptedException {
    JsonNode errors = browser.step("errors");
    browser.step("leave");
    if (view != null) {
      view.interrupt();
      view.join();
    }
    assertThat(errors).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "floor.nav2,  nav2,  1,     '0,0,0',           true",
    "floor.nav,   nav,   39.37, '0,0,0',           true",
    "floor.hknm2, hknm2, 1,     '0,0,0',           false",
    "regions,     nvm,   10,    '324400,0,187200', false"
  })
  void aMeshOfEachGameIsDrawnPickedAndRouted(
      String name, String target, double scale, String move, boolean hasOwnRoutes)
      throws IOException {
    Path file = folder.resolve(name);
    Run.ok("convert", FLOOR, file, "--as", target, "--scale", scale, "--move", move);
    NavMesh mesh = Navsmith.open(file).mesh();
    UnaryOperator<Vec3> placed =
        point ->
            mesh.frame()
                .fromPlan(Frame.Y_UP.toPlan(point))
                .times(scale)
                .plus(Coordinates.point(move));
    Vec3 yard = placed.apply(new Vec3(3, 0, 4));
    open(file);
    assertThat(colouredShare()).isGreaterThan(0.1);

    click(yard);
    Vec3 clicked = Coordinates.point(browser.text("#fields .copy"));
    assertThat(clicked.distanceTo(yard)).isLessThan(0.2 * scale);
    int polygon = mesh.index().nearest(clicked).orElseThrow().polygon();
    assertThat(browser.text("#polygon-id")).isEqualTo(mesh.origin(polygon).id());

    browser.step("press", "Escape");
    browser.step("press", "r");
    click(yard);
    click(placed.apply(new Vec3(26, 2, 27)));
    assertThat(shownLength(0))
        .isCloseTo(33.8 * scale, within(0.3 * scale))
        .isCloseTo(pathLength(file), within(1e-3));
    assertThat(browser.step("count", "#lengths dd").asInt()).isEqualTo(hasOwnRoutes ? 2 : 1);
    if (hasOwnRoutes) {
      assertThat(shownLength(1)).isCloseTo(pathLength(file, "--like-game"), within(1e-3));
    }
  }

  @Test
  void aChangedFileIsShownFromWhereTheCameraWas() throws IOException {
    Path file = Files.copy(FLOOR, folder.resolve("floor.obj"));
    open(file);
    browser.step("drag", "left", 600, 300, 660, 280);
    click(new Vec3(3, 0, 4));
    String point = browser.text("#fields .copy");
    browser.step("press", "c");
    browser.step("await", "#toast:text('Copied')");
    assertThat(browser.step("clipboard").asText()).isEqualTo(point);
    JsonNode where = browser.step("middle", "#canvas");

    Files.writeString(
        file, "v 90 9 0\nv 90 9 6\nv 99 9 6\nf -3 -2 -1\nf -1 -1 -2\n", StandardOpenOption.APPEND);
    browser.step("await", "#facts:text('13 polygons')");
    browser.step("middle", "#canvas");
    browser.step("clickAt", where.get(0), where.get(1));
    assertThat(
            Coordinates.point(browser.text("#fields .copy")).distanceTo(Coordinates.point(point)))
        .isLessThan(0.1);
  }

  @Test
  void theSliceAndTheFindingsLeadIntoALowerStorey() throws IOException {
    Path file = folder.resolve("storeys.obj");
    Files.writeString(
        file, square(0, "a") + square(4, "b") + "v 2 0 1\nv 2 0 2\nv 2 0 3\nf -3 -2 -1\n");
    open(file);
    browser.step("click", "#view-top");
    click(new Vec3(5, 0, 5));
    assertThat(browser.text("#tags")).isEqualTo("place:b");
    browser.step("fill", "#slice-high", 500);
    click(new Vec3(5, 0, 5));
    browser.step("await", "#tags :text('place:a')");

    browser.step("press", "Escape");
    browser.step("click", "#findings-section summary");
    browser.step("click", ".finding");
    JsonNode spot = browser.step("middle", "#canvas");
    browser.step("clickAt", spot.get(0), spot.get(1));
    Vec3 finding = Navsmith.open(file).check().get(0).position().orElseThrow();
    assertThat(Coordinates.point(browser.text("#fields .copy")).distanceTo(finding))
        .isLessThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void markupInNamesStaysTextInThePageAndInItsExport(boolean exported) throws IOException {
    String name = OS.WINDOWS.isCurrentOs() ? "&lt;.obj" : "<b>&lt;.obj";
    Path file = Files.writeString(folder.resolve(name), square(0, "plain") + square(4, MARKUP));
    if (exported) {
      Run.ok("view", file, "--level", FLOOR, "--export", folder.resolve("page.html"));
      browser.step("open", folder.resolve("page.html").toUri());
    } else {
      open(file);
    }
    assertThat(colouredShare()).isGreaterThan(0.05);
    assertThat(browser.text("#title")).isEqualTo(name);
    assertThat(browser.text("#legend")).contains(MARKUP);
    assertThat(browser.text("#names .pin")).contains(MARKUP);
    browser.step("fill", "#search", "script");
    assertThat(browser.text("#results .name")).isEqualTo(MARKUP);
    browser.step("fill", "#search", "2");
    browser.step("press", "Enter");
    browser.step("await", "#polygon");
    assertThat(browser.text("#tags")).isEqualTo("place:" + MARKUP);
    assertThat(browser.text("#fields")).contains(name);
    assertThat(browser.step("count", ":is(aside, #names, #cards) b").asInt()).isZero();
    assertThat(browser.step("count", "#tools:visible").asInt()).isEqualTo(exported ? 0 : 1);
  }

  /** Starts the command, and opens the address that it prints. */
  private void open(Path input) throws IOException {
    PipedWriter out = new PipedWriter();
    BufferedReader printed = new BufferedReader(new PipedReader(out));
    Terminal terminal = new Terminal(out, Writer.nullWriter(), false);
    view = new Thread(() -> Main.run(terminal, "view", input.toString(), "--no-open"));
    view.start();
    browser.step("open", printed.readLine());
  }

  /** Flies to a position, and clicks on the ring that marks it. */
  private static void click(Vec3 position) {
    browser.step("fill", "#search", position);
    browser.step("press", "Enter");
    browser.step("await", "#pin-spot");
    JsonNode ring = browser.step("middle", "#pin-spot");
    browser.step("clickAt", ring.get(0), ring.get(1));
  }

  private static double shownLength(int route) {
    return Double.parseDouble(browser.text("#lengths dd >> nth=" + route).replaceFirst(" .*", ""));
  }

  private static double pathLength(Path file, String... more) {
    String from = "--from=" + browser.text("#ends .copy >> nth=0");
    String to = "--to=" + browser.text("#ends .copy >> nth=1");
    Object[] arguments =
        Stream.concat(Stream.of("path", file, "--json", from, to), Stream.of(more)).toArray();
    return Run.ok(arguments).json().get(0).get("length").asDouble();
  }

  /** Returns how much of the canvas has a bright colour, which only a mesh gives it. */
  private static double colouredShare() throws IOException {
    BufferedImage image = browser.screenshot();
    int width = image.getWidth() - SIDEBAR;
    return Arrays.stream(image.getRGB(SIDEBAR, 0, width, image.getHeight(), null, 0, width))
        .mapToObj(Color::new)
        .map(colour -> Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null))
        .mapToInt(hsb -> hsb[1] > 0.3 && hsb[2] > 0.4 ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static String square(int height, String place) {
    String material = "usemtl tags+place:" + URLEncoder.encode(place, StandardCharsets.UTF_8);
    return material
        + "\nv 0 H 0\nv 0 H 10\nv 10 H 10\nv 10 H 0\nf -4 -3 -2 -1\n".replace("H", "" + height);
  }
}
