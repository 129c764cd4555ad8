package dev.navsmith.valve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.format.Details;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Finding;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Selected;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.json.JsonForm;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BytesTest {
  @Property(tries = 12, seed = "1")
  void everyLayoutComesBackThroughBytesAndJson(@ForAll long seed) {
    for (Layout layout : Samples.layouts()) {
      SourceFile file = Samples.random(layout, new Random(seed));
      byte[] bytes = file.toBytes();
      NavFile back = NavFile.read(bytes);
      assertThat(JsonForm.write("nav", back))
          .as("%s", layout)
          .isEqualTo(JsonForm.write("nav", file));
      assertThat(Samples.throughJson(back).toBytes()).as("%s", layout).isEqualTo(bytes);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 31, 32, 33, 34, 35, 36})
  void everySource2VersionComesBack(int version) {
    for (int subversion = 0; subversion <= 1; subversion++) {
      Source2File file = Source2Samples.of(version, subversion);
      NavFile back = NavFile.read(file.toBytes());
      assertThat(back).usingRecursiveComparison().isEqualTo(file);
      assertThat(Samples.throughJson(back).toBytes()).isEqualTo(file.toBytes());
      assertThat(Samples.codes(back)).isEmpty();
    }
  }

  /** The sizes are summed from the tables of the format's manual, apart from this code. */
  @ParameterizedTest
  @CsvSource({
    "1,0,12,59",
    "2,0,12,59",
    "3,0,12,59",
    "4,0,16,59",
    "5,0,18,61",
    "6,0,22,61",
    "7,0,22,69",
    "8,0,22,77",
    "9,0,22,78",
    "10,0,26,78",
    "11,0,26,94",
    "12,0,27,94",
    "13,0,27,96",
    "14,1,28,96",
    "15,0,28,95",
    "15,1,28,96",
    "15,13,42,109",
    "16,0,28,103",
    "16,1,28,104",
    "16,2,28,107",
    "16,14,42,109"
  })
  void headersAndAreasHaveTheirKnownSizes(int version, int subversion, int aroundAreas, int area) {
    assertThat(Samples.of(new Layout(version, subversion), Samples.flat(0, 0, 1, 1, 0)).toBytes())
        .hasSize(aroundAreas + area);
  }

  @Test
  void unknownVersionsAreNamed() {
    assertThatThrownBy(() -> NavFile.read(withWord(4, 17)))
        .hasMessageContaining("version 17 is not known");
    assertThatThrownBy(() -> NavFile.read(withWord(4, 37)))
        .hasMessageContaining("version 37 is not known");
    assertThatThrownBy(() -> NavFile.read(withWord(8, 4)))
        .hasMessageContaining("subversion 4 of version 16");
    assertThatThrownBy(() -> NavFile.read(withWord(0, 0x2F2F2F2F)))
        .hasMessageContaining("CE FA ED FE");
  }

  @Test
  void anOverwrittenSubversionIsWorkedOutAndKept() {
    byte[] bytes = withWord(8, 2_000_000);
    SourceFile file = (SourceFile) NavFile.read(bytes);
    assertThat(file.subversion()).isEqualTo(Layout.TF2);
    assertThat(Samples.throughJson(file).toBytes()).isEqualTo(bytes);
    assertThat(file.repaired(Flaws.IGNORED).toBytes()).isEqualTo(Samples.row(Game.TF2).toBytes());
  }

  @Test
  void flagsGoByTheirGamesNames() {
    byte[] bytes = Samples.row(Game.L4D2).toBytes();
    int flagsAt = 38;
    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(flagsAt, 1 | 1 << 16 | 1 << 25 | 1 << 29);
    assertThat(new String(JsonForm.write("nav", NavFile.read(bytes)), StandardCharsets.UTF_8))
        .contains("\"flags\": [\"crouch\", \"tank-only\", \"bit-25\", \"mostly-flat\"]");
  }

  @Test
  void theWriterRefusesWhatItCannotStore() {
    refuses(Game.TF2, area -> area.flags = List.of("tank-only"), "no flag \"tank-only\"");
    refuses(Game.TF2, area -> area.light = null, "\"light\" is missing");
    refuses(Game.CS16, area -> area.laddersUp = new int[] {1}, "cannot hold \"laddersUp\"");
    refuses(
        Game.GMOD,
        area -> area.approaches = List.of(new Approach(1, 0, 0, 0, 0)),
        "cannot hold \"approaches\"");
    refuses(
        Game.CSGO,
        area -> area.approaches = Collections.nCopies(256, new Approach(1, 0, 0, 0, 0)),
        "255 at most");
    refuses(
        Game.GMOD,
        area -> area.visibility = new Visibility(new int[] {1}, new short[0], 0),
        "go in pairs");
    refuses(Game.GMOD, area -> area.visibility = Samples.sight(0, 1, 256), "does not fit");
  }

  @Test
  void everyTruncationIsRefused() {
    for (NavFile file : samples()) {
      byte[] bytes = file.toBytes();
      for (int length = 0; length < bytes.length; length++) {
        byte[] cut = Arrays.copyOf(bytes, length);
        assertThatThrownBy(() -> NavFile.read(cut)).isInstanceOf(NavsmithException.class);
      }
    }
  }

  @Test
  void whatIsReadOfDamagedBytesCanBeUsed() {
    Random random = new Random(1);
    int[] oddWords = {
      0, -1, 1, 2, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7F800000, 0x7F7FFFFF, 0xFF7FFFFF
    };
    int accepted = 0;
    for (NavFile file : samples()) {
      for (int i = 0; i < Integer.getInteger("mutations", 200); i++) {
        ByteBuffer bytes = ByteBuffer.wrap(file.toBytes()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(random.nextInt(bytes.limit() - 3), oddWords[random.nextInt(oddWords.length)]);
        bytes.put(random.nextInt(bytes.limit()), (byte) random.nextInt(256));
        NavFile damaged;
        try {
          damaged = NavFile.read(bytes.array());
        } catch (NavsmithException refused) {
          continue;
        }
        use(damaged);
        accepted++;
      }
    }
    assertThat(accepted).isGreaterThan(200);
  }

  private static void use(NavFile file) {
    List<MeshFile<NavFile>> files = List.of(Samples.named(file));
    NavMesh mesh = Samples.mesh(file);
    Samples.FORMAT.summary(files.get(0), Options.defaults());
    Samples.FORMAT.overlays(files, Options.defaults());
    IntStream.range(0, mesh.polygonCount())
        .mapToObj(mesh::origin)
        .map(Samples.FORMAT.details(files, Options.defaults()))
        .forEach(details -> assertThat(details).isNotSameAs(Details.NONE));
    if (file instanceof SourceFile && mesh.polygonCount() > 0) {
      int last = mesh.polygonCount() - 1;
      Samples.FORMAT
          .router(files, mesh, Options.defaults())
          .orElseThrow()
          .route(new Spot(0, mesh.centre(0)), new Spot(last, mesh.centre(last)));
      Samples.convert(file, Game.L4D2, Options.defaults());
      Samples.FORMAT
          .edit(
              files,
              Selected.of(List.of(mesh.origin(0)), null),
              Edit.none().delete(),
              Options.defaults())
          .get(0)
          .document()
          .toBytes();
    }
    NavFile repaired = NavFile.read(file.repaired(Flaws.IGNORED).toBytes());
    assertThat(Samples.check(repaired, Options.defaults())).noneMatch(Finding::repairable);
  }

  private static List<NavFile> samples() {
    Stream<NavFile> source =
        Stream.of(new Layout(2, 0), Game.CS16.layout(), Game.CSGO.layout(), Game.L4D2.layout())
            .map(layout -> Samples.random(layout, new Random(2)));
    return Stream.concat(source, Stream.of(Source2Samples.of(30, 0), Source2Samples.of(36, 1)))
        .toList();
  }

  private static void refuses(Game game, Consumer<AreaDraft> change, String message) {
    assertThatThrownBy(Samples.change(Samples.row(game), 2, change)::toBytes)
        .isInstanceOf(NavsmithException.class)
        .hasMessageContainingAll("area 2", message);
  }

  private static byte[] withWord(int offset, int value) {
    return ByteBuffer.wrap(Samples.row(Game.TF2).toBytes())
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(offset, value)
        .array();
  }
}
