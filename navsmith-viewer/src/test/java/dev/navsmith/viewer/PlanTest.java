package dev.navsmith.viewer;

import static dev.navsmith.viewer.Meshes.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.World;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Palette;
import dev.navsmith.mesh.Tags;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class PlanTest {
  private static final int WIDTH = 1000;
  private static final Options REPLACE = Options.defaults().withOverwrite(true);
  private static final int WATER = Palette.of(List.of(Tags.WATER))[0];
  private static final int CROUCH = Palette.of(List.of(Tags.CROUCH))[0];

  @TempDir Path folder;
  private World storeys;

  /** The upper storey comes first, so that the order of the file would paint it over. */
  @BeforeEach
  void openTwoStoreys() throws IOException {
    storeys =
        open(square(0, 10, 5, "crouch", "place:Attic"), square(0, 20, 0, "water", "place:Cellar"));
  }

  @Test
  void upperStoreysCoverLowerOnesUntilTheyAreSlicedOff() throws IOException {
    Plan plan = Plan.of(storeys).withColours(ColourBy.TAG);
    BufferedImage whole = png(plan);
    assertThat(whole.getWidth()).isEqualTo(WIDTH);
    assertThat(colourAt(whole, 2, 2)).isEqualTo(CROUCH);
    assertThat(colourAt(whole, 18, 18)).isEqualTo(WATER);
    assertThat(colourAt(png(plan.withSlice(-1, 4)), 2, 2)).isEqualTo(WATER);
  }

  /** Silkroad has one cell for all this ground, and its corners lie at the foot of the hill. */
  @Test
  void aSliceShowsAHillWithinOnePolygon() throws Exception {
    String ground =
        "v 0 0 0\nv 0 0 -400\nv 400 0 -400\nv 400 0 0\nv 200 50 -200\nf 2 1 5\nf 3 2 5\nf 4 3 5\nf 1 4 5\n";
    Path obj = Meshes.write(folder.resolve("hill.obj"), ground);
    Path regions = folder.resolve("regions");
    Navsmith.convert(obj, regions, Options.defaults().withTarget("nvm"));
    World hill = Navsmith.open(regions);
    assertThat(hill.mesh().cornerBox().max().z()).isLessThan(30);
    assertThat(hill.mesh().bounds().max().y()).isEqualTo(50);
    assertThat(texts(Plan.of(hill).withSlice(30, 60))).containsSubsequence("HEIGHT", "50", "30");
  }

  @Test
  void theLegendNamesTheGroupsThatAreShown() throws Exception {
    Plan plan = Plan.of(storeys).withColours(ColourBy.TAG);
    assertThat(texts(plan))
        .containsSubsequence("TAG", "water", "1", "crouch", "1")
        .contains("Attic");
    assertThat(texts(plan.withSlice(-1, 4))).contains("Cellar").doesNotContain("crouch", "Attic");
    assertThat(texts(plan.withColours(ColourBy.HEIGHT))).containsSubsequence("HEIGHT", "5", "0");
    assertThat(texts(plan.withColours(ColourBy.ISLAND))).contains("island 0", "island 1");
    assertThat(texts(Plan.of(storeys))).contains("PLACE");
  }

  @Test
  void aPlaceBeneathAnotherIsNotNamedOnTheMap() throws Exception {
    World hidden = open(square(0, 10, 5, "place:Attic"), square(0, 10, 0, "place:Cellar"));
    assertThat(texts(Plan.of(hidden).withColours(ColourBy.HEIGHT)))
        .contains("Attic")
        .doesNotContain("Cellar");
  }

  @Test
  void theScaleBarIsAsLongAsItSays() throws Exception {
    assertThat(texts(Plan.of(storeys))).contains("2");
    BufferedImage image = png(Plan.of(storeys));
    long bar =
        IntStream.range(0, WIDTH)
            .takeWhile(x -> x < Sheet.MARGIN + 2 * sheet().scale() + 8)
            .filter(x -> (image.getRGB(x, image.getHeight() - 28) & 0xff) > 0x60)
            .count();
    assertThat((double) bar).isCloseTo(sheet().x(2) - sheet().x(0), within(2.5));
  }

  @Test
  void routesAndFindingsAreDrawnWhereTheyAre() throws Exception {
    Finding finding =
        new Finding(
            "", Finding.Severity.ERROR, "x", "", "", Optional.of(new Vec3(17, 0, 3)), false);
    Plan plan =
        Plan.of(storeys)
            .withFindings(List.of(finding))
            .withRoute(List.of(new Vec3(2, 0, 18), new Vec3(18, 0, 18)));
    BufferedImage image = png(plan);
    assertThat(colourAt(image, 17, 3)).isEqualTo(Style.ERROR.colour());
    assertThat(colourAt(image, 10, 18)).isEqualTo(Style.ROUTE.colour());
    assertThat(texts(plan)).anyMatch(text -> text.endsWith("route of 16"));
  }

  @Test
  void layersAreSwitchedByName() throws Exception {
    assertThat(texts(Plan.of(storeys))).contains("walls");
    assertThat(texts(Plan.of(storeys).withLayers(List.of("all", "No-Walls"))))
        .doesNotContain("walls");
    assertThatThrownBy(() -> texts(Plan.of(storeys).withLayers(List.of("roads"))))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("portals, walls");
  }

  @Test
  void markupInNamesStaysText() throws Exception {
    Path file = folder.resolve(Meshes.markupFileName());
    Meshes.write(file, square(0, 9, 0, "place:" + Meshes.MARKUP), square(9, 9, 0, "place:a\0b"));
    Plan plan = Plan.of(Navsmith.open(file));
    assertThat(texts(plan)).contains(Meshes.MARKUP, Meshes.markupFileName(), "a\uFFFDb");
    assertThat(svg(plan).getElementsByTagName("b").getLength()).isZero();
  }

  @Test
  void anSvgIsTheSameInEveryLocale() throws IOException {
    Locale usual = Locale.getDefault();
    Plan.of(storeys).save(folder.resolve("usual.svg"));
    try {
      Locale.setDefault(Locale.forLanguageTag("tr"));
      Plan.of(storeys).save(folder.resolve("turkish.SVG"));
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(folder.resolve("turkish.SVG")).hasSameBinaryContentAs(folder.resolve("usual.svg"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e4, 1e11})
  void aMeshOfAnySizeFillsTheMap(double size) throws IOException {
    World world = open(square(0, size, size, "water"));
    assertThat(colourAt(png(Plan.of(world).withColours(ColourBy.TAG)), 5, 15)).isEqualTo(WATER);
  }

  @Test
  void whatCannotBeDoneIsRefused() throws IOException {
    Plan plan = Plan.of(storeys);
    Path taken = Files.writeString(folder.resolve("taken.png"), "mine");
    assertThatThrownBy(() -> plan.save(taken)).hasMessageContaining("--force");
    assertThat(taken).hasContent("mine");
    assertThatThrownBy(() -> plan.save(folder.resolve("a.jpg")))
        .hasMessageContaining(".png or .svg");
    assertThatThrownBy(() -> plan.withWidth(100_000)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> plan.withRoute(List.of(new Vec3(Double.NaN, 0, 0))))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> plan.withSlice(3, 2)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> png(plan.withSlice(6, 7))).hasMessageContaining("from 0 to 5");
  }

  private World open(String... faces) throws IOException {
    return Navsmith.open(Meshes.write(folder.resolve("mesh.obj"), faces));
  }

  private BufferedImage png(Plan plan) throws IOException {
    plan.withWidth(WIDTH).save(folder.resolve("plan.png"), REPLACE);
    return ImageIO.read(folder.resolve("plan.png").toFile());
  }

  private Document svg(Plan plan) throws Exception {
    Path file = folder.resolve("plan.svg");
    plan.withWidth(WIDTH).save(file, REPLACE);
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  private List<String> texts(Plan plan) throws Exception {
    NodeList texts = svg(plan).getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  private static Sheet sheet() {
    return new Sheet(Box.between(Vec3.ZERO, new Vec3(20, -20, 0)), WIDTH);
  }

  /** Returns the colour at x and z, from 0 to 20, of a square mesh. */
  private static int colourAt(BufferedImage image, double x, double z) {
    return image.getRGB((int) sheet().x(x), (int) sheet().y(-z)) & 0xffffff;
  }
}
