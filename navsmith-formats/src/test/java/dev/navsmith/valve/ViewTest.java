package dev.navsmith.valve;

import static dev.navsmith.valve.Samples.change;
import static dev.navsmith.valve.Samples.connect;
import static dev.navsmith.valve.Samples.flat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.Scaffold;
import dev.navsmith.format.Details;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import dev.navsmith.mesh.Spot;
import dev.navsmith.mesh.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewTest {
  private static final Quad FIRST = flat(0, 0, 100, 100, 0);

  @Test
  void aPortalCoversTheSharedStretchInOneDirection() {
    NavMesh mesh = eastward(flat(100, 40, 200, 300, 18));
    Portals portals = mesh.portals();
    assertThat(portals.count()).isOne();
    assertThat(mesh.links()).isEmpty();
    assertThat(List.of(portals.ax(0), portals.ay(0), portals.bx(0), portals.by(0)))
        .containsExactly(100.0, 40.0, 100.0, 100.0);
    assertThat(portals.between(1, 0)).isNegative();
  }

  @ParameterizedTest
  @CsvSource({
    "125, 0, 200, 100, 0, GAP", // apart
    "90, 0, 200, 100, 0, GAP", // overlapping
    "100, 100, 200, 200, 0, GAP", // corner to corner
    "100, 0, 100, 100, 0, GAP", // no width
    "200, 100, 125, 0, 0, GAP", // inside out
    "100, 0, 200, 100, -19, DROP",
    "100, 0, 200, 100, 19, JUMP"
  })
  void anyOtherConnectionIsALinkBetweenPointsOfItsAreas(
      float west, float north, float east, float south, float z, Link.Kind kind) {
    NavMesh mesh = eastward(flat(west, north, east, south, z));
    assertThat(mesh.portals().count()).isZero();
    assertThat(mesh.links())
        .singleElement()
        .satisfies(
            link -> {
              assertThat(link.kind()).isEqualTo(kind);
              assertThat(mesh.index().closest(0, link.start().x(), link.start().y()).point())
                  .isEqualTo(link.start());
              assertThat(mesh.index().closest(1, link.end().x(), link.end().y()).point())
                  .isEqualTo(link.end());
            });
  }

  @Test
  void heightsAreBilinear() {
    NavMesh mesh =
        Samples.mesh(Samples.of(Game.GMOD.layout(), new Quad(0, 0, 100, 100, 0, 0, 40, 0)));
    assertThat(mesh.heightAt(0, 50, 50)).isEqualTo(10);
  }

  @Test
  void aLadderIsClimbedOnlyFromAreasThatListIt() {
    SourceFile file =
        change(
                Samples.of(Game.CSGO.layout(), FIRST, flat(100, 0, 200, 100, 200)),
                1,
                area -> area.laddersUp = new int[] {5})
            .with(draft -> draft.ladders = List.of(Samples.ladder(5, 1, 2)));
    assertThat(Samples.mesh(file).links())
        .containsExactly(
            new Link(
                0, 1, new Vec3(100, 50, 0), new Vec3(100, 50, 200), Link.Kind.LADDER, List.of()));
    assertThat(route(file, 0, 1))
        .contains(
            List.of(
                new Vec3(50, 50, 0),
                new Vec3(100, 50, 0),
                new Vec3(100, 50, 200),
                new Vec3(150, 50, 200)));
    assertThat(route(file, 1, 0)).isEmpty();
    assertThat(Overlays.of(List.of(file)).get(0).point(0)).isEqualTo(new Vec3(100, 40, 0));
  }

  @Test
  void tagsAndDetailsSpeakInTheGamesTerms() {
    SourceFile file =
        Samples.row(Game.L4D2).with(draft -> draft.setPlaces(List.of("Mid", "", "", ""), Set.of()));
    file = change(file, 2, area -> area.visibility = Samples.sight(0, 1, 2, 2, 1, 3, 3));
    file =
        change(
            file,
            1,
            area -> {
              area.setFlags(List.of("finale", "crouch"), Game.L4D2.layout());
              area.visibility = Samples.sight(2, 2, 0);
            });
    assertThat(Samples.mesh(file).tags(0)).containsExactly("crouch", "finale", "place:Mid");
    Details details = file.view().details(1);
    assertThat(details.related())
        .isEqualTo(Map.of("east", List.of("2"), "sees", List.of("2", "4")));
    assertThat(details.fields())
        .containsEntry("place", "Mid")
        .containsEntry("inherits visibility from", "2");
  }

  @Test
  void source2ShowsOneHullAtATime() {
    List<MeshFile<NavFile>> files = List.of(Samples.named(Source2Samples.of(36, 1)));
    List<String> notes = new ArrayList<>();
    NavMesh first = Samples.FORMAT.mesh(files, Scaffold.hearing(notes));
    assertThat(first.polygonCount()).isEqualTo(2);
    assertThat(first.portals().count()).isEqualTo(2);
    assertThat(first.links()).extracting(Link::kind).containsExactly(Link.Kind.LADDER);
    assertThat(first.tags(0)).contains(Tags.CROUCH);
    assertThat(notes).singleElement().asString().contains("--hull");
    assertThat(Samples.FORMAT.mesh(files, Options.defaults().with("hull", "1")).origin(0).id())
        .isEqualTo("3");
    assertThatThrownBy(() -> Samples.FORMAT.mesh(files, Options.defaults().with("hull", "2")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("[0, 1]");
  }

  /**
   * Straight through area 2 costs 100 times its factor, plus 100. The way round by area 4 costs
   * twice its distance.
   */
  @ParameterizedTest
  @CsvSource({
    "stairs, 100, false",
    "jump, 330, true",
    "jump, 340, false",
    "crouch, 1090, true",
    "crouch, 1100, false"
  })
  void theGamesRouteWeighsCrouchAndJump(String flag, float aside, boolean goesRound) {
    SourceFile file =
        Samples.of(
            Game.GMOD.layout(),
            FIRST,
            flat(100, 0, 200, 100, 0),
            flat(200, 0, 300, 100, 0),
            flat(0, 100, 300, 2 * aside, 0));
    file =
        connect(
            connect(connect(connect(file, 1, Side.EAST, 2), 2, Side.EAST, 3), 1, Side.SOUTH, 4),
            4,
            Side.NORTH,
            3);
    List<Vec3> points =
        route(change(file, 2, area -> area.flags = List.of(flag)), 0, 2).orElseThrow();
    assertThat(points.get(1)).isEqualTo(goesRound ? new Vec3(50, 100, 0) : new Vec3(100, 50, 0));
  }

  private static Optional<List<Vec3>> route(SourceFile file, int from, int to) {
    NavMesh mesh = Samples.mesh(file);
    return Samples.FORMAT
        .router(List.of(Samples.named(file)), mesh, Options.defaults())
        .orElseThrow()
        .route(new Spot(from, mesh.centre(from)), new Spot(to, mesh.centre(to)));
  }

  private static NavMesh eastward(Quad second) {
    return Samples.mesh(connect(Samples.of(Game.GMOD.layout(), FIRST, second), 1, Side.EAST, 2));
  }
}
