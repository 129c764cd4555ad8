package dev.navsmith.silkroad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Changes;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.Selection;
import dev.navsmith.format.Details;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Findings;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.json.JsonForm;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.query.Navigator;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One file: its layouts, its JSON form, its heights, and damage to it. */
class RegionTest {
  @TempDir Path folder;

  private Site sample() {
    Site site =
        Fixtures.regions(folder, 2, (x, z) -> x / 8 % 5 == 2 && z / 8 % 4 == 1, Village::height)
            .get(0);
    return site.with(
        Assets.withObjects(
            site.region(),
            List.of(Assets.object(0, 7, new Vec3f(1, 2, 3), 4, Placement.Joint.UNSET))));
  }

  private static Region relaid(Region r, Grid textures, Planes planes, byte[] tail) {
    Tiles tiles = new Tiles(r.tiles().cells(), r.tiles().flags(), textures);
    return new Region(
        r.objects(),
        r.openCells(),
        r.cells(),
        r.globalEdges(),
        r.internalEdges(),
        tiles,
        r.heights(),
        planes,
        tail);
  }

  private byte[] throughJson(byte[] bytes, UnaryOperator<String> edit) {
    String json = new String(JsonForm.write("nvm", Region.read(bytes)), StandardCharsets.UTF_8);
    return JsonForm.open(edit.apply(json).getBytes(StandardCharsets.UTF_8), Job.standard())
        .document(Region.class)
        .write();
  }

  @Test
  void theCountsOfRegion6464GiveItsPublishedSize() {
    Region any = sample().region();
    Region region =
        any.withObjects(List.of())
            .withCells(11, Collections.nCopies(16, new Cell(new Rect(0, 0, 20, 20), List.of())))
            .withEdges(
                Collections.nCopies(20, any.globalEdges().get(0)),
                Collections.nCopies(29, any.internalEdges().get(0)));
    assertThat(region.write()).hasSize(113_053);
  }

  @Test
  void eachLayoutComesBackThroughJson() {
    Region region = sample().region();
    region.heights()[3][4] = Float.intBitsToFloat(0x7fc12345);
    region.heights()[3][5] = -0f;
    Map<String, Region> layouts =
        Map.of(
            "tile8+planes",
                relaid(
                    region,
                    Grid.of(tile -> 7 * tile),
                    Planes.NONE.with(3, new Planes.Level(3, 1.5f)),
                    new byte[] {1, 2}),
            "tile4+planes", relaid(region, null, Planes.NONE, new byte[0]),
            "tile4", relaid(region, null, null, new byte[0]));
    layouts.forEach(
        (name, made) -> {
          byte[] bytes = made.write();
          assertThat(Region.read(bytes).layout()).isEqualTo(name);
          assertThat(throughJson(bytes, json -> json)).isEqualTo(bytes);
        });
  }

  @Test
  void gridsHaveARowALine() {
    String json = new String(JsonForm.write("nvm", sample().region()), StandardCharsets.UTF_8);
    assertThat(json.lines().filter(line -> line.split(",", -1).length >= 96)).hasSize(3 * 96 + 97);
  }

  @Test
  void aHandEditThatCannotBeStoredIsRefused() {
    byte[] bytes = sample().region().write();
    assertThatThrownBy(() -> throughJson(bytes, json -> json.replaceFirst("\\[10.0, 10.0, ", "[")))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining("97 rows of 97 heights, but row 0 has 95");
    assertThatThrownBy(() -> throughJson(bytes, json -> json.replaceFirst("\\[0, 0, ", "[")))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining("row 0 has 94");
    assertThatThrownBy(
            () ->
                throughJson(
                    bytes, json -> json.replace("\"owner\": \"61a8\"", "\"owner\": \"north\"")))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining("four hexadecimal digits");
    assertThatThrownBy(
            () ->
                throughJson(
                    bytes, json -> json.replaceFirst("\"bounds\": \\[0.0, ", "\"bounds\": [")))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining("bounds");
    assertThatThrownBy(
            () ->
                relaid(sample().region(), Grid.of(tile -> 8 * tile), Planes.NONE, new byte[0])
                    .write())
        .hasMessageContaining("tile 32,85: the value 65536");
    assertThatThrownBy(() -> relaid(sample().region(), Grid.ZEROS, null, new byte[0]).write())
        .hasMessageContaining("fits no layout");
  }

  @Test
  void theDiagonalOfTheWalkingSurfaceAlternates() {
    Fixtures.save(
        Fixtures.regions(
            folder,
            1,
            (x, z) -> false,
            (x, z) -> x == 20 && z == 20 ? 8 : x == 60 && z == 40 ? 4 : 0));
    NavMesh mesh = Navsmith.open(folder).mesh();
    double[][] expected = {
      {10, 10, 4}, {30, 10, 4}, {15, 5, 2}, {5, 15, 2}, {35, 15, 2}, {50, 30, 0}, {55, 35, 2}
    };
    for (double[] point : expected) {
      Vec3 at = Fixtures.at(point[0], 0, point[1]);
      assertThat(mesh.heightAt(0, at.x(), at.z())).as("at %s", at).isEqualTo(point[2]);
    }
  }

  @Test
  void aFileWithNoIdInItsNameTakesItFromItsEdges() {
    Scaffold.write(folder.resolve("town.nvm"), sample().region().write());
    assertThat(Navsmith.open(folder.resolve("town.nvm")).mesh().bounds().min())
        .isEqualTo(Fixtures.at(0, 10, 0));
  }

  @Test
  void regionsAreJoinedByTheIdsInTheirEdges() {
    List<Site> sites = Fixtures.regions(folder, 2, (x, z) -> false, (x, z) -> 0);
    RegionId far = new RegionId(Fixtures.HOME.value() + 0x80);
    UnaryOperator<RegionId> rename = id -> id.equals(Fixtures.region(0, 1)) ? far : id;
    for (Site site : List.of(sites.get(0), sites.get(2))) {
      List<Crossing> crossings =
          site.region().globalEdges().stream()
              .map(
                  c -> new Crossing(c.edge(), rename.apply(c.region0()), rename.apply(c.region1())))
              .toList();
      Scaffold.write(
          folder.resolve(rename.apply(site.id()).fileName()),
          site.region().withEdges(crossings, site.region().internalEdges()).write());
    }
    assertThat(Fixtures.codes(folder)).containsExactly("odd-neighbour");
    assertThat(
            Navigator.on(Navsmith.open(folder).mesh())
                .route(Fixtures.at(100, 0, 100), far.toWorld(100, 0, 100))
                .links())
        .hasSize(1);
    Box corner = Box.between(Fixtures.at(0, -1, 1800), Fixtures.at(100, 1, 1920));
    Changes changes =
        Navsmith.open(folder).edit(Selection.everything().box(corner), Edit.none().delete());
    assertThat(changes.changedFiles()).hasSize(2);
    assertThat(changes.result().check()).extracting(Finding::code).containsOnly("odd-neighbour");
  }

  @Test
  void damageEndsInAResultOrAClearErrorAndRepairSettles() {
    Site site = sample();
    byte[] sound = site.region().write();
    int tables = sound.length - 111_544;
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 120; round++) {
      byte[] bytes =
          round % 20 == 0 ? Arrays.copyOf(sound, tables + random.nextInt(100_000)) : sound.clone();
      for (int i = 0; i <= round % 4; i++) {
        bytes[random.nextInt(i == 2 ? bytes.length : tables)] =
            (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(6) - 1);
      }
      Region region;
      try {
        region = Region.read(bytes);
      } catch (NavsmithException e) {
        assertThat(e.place()).startsWith("offset");
        continue;
      }
      read++;
      assertThat(Arrays.equals(region.write(), bytes)).isTrue();
      exercise(List.of(site.file().with(region)));
    }
    assertThat(read).isBetween(60, 115);
  }

  private static void exercise(List<MeshFile<Region>> files) {
    SilkroadFormat format = Fixtures.FORMAT;
    Options options = Options.defaults();
    NavMesh mesh = format.mesh(files, options);
    Function<Origin, Details> details = format.details(files, options);
    IntStream.range(0, mesh.polygonCount())
        .forEach(polygon -> assertThat(details.apply(mesh.origin(polygon)).fields()).isNotEmpty());
    assertThat(format.summary(files.get(0), options).area())
        .isCloseTo(mesh.planArea(), within(0.1));
    assertThat(format.overlays(files, options)).hasSize(3);
    Findings left = new Findings();
    format.check(format.repair(files, options, mend -> {}), options, left);
    assertThat(left.toList()).noneMatch(Finding::repairable);
  }
}
