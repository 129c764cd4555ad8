package dev.navsmith.valve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Container;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Options;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

class ContainerTest {
  static final byte[] MESH = Samples.row(Game.TF2).toBytes();
  private static final byte[] OTHER = Samples.row(Game.CSS).toBytes();
  private static final int PAKFILE_AT = 1100;

  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();

  @Test
  void aMapGivesItsOwnMeshThenTheEmbeddedOneThenAny() throws IOException {
    byte[] map =
        bsp(
            false,
            stored("x.nav", OTHER),
            stored("maps/embed.nav", OTHER),
            lzma("materials/a.vtf", OTHER, true),
            stored("maps/Own.nav", MESH));
    assertThat(extract("own.bsp", map)).isEqualTo(MESH);
    assertThat(
            extract("own.bsp", bsp(true, stored("x.nav", OTHER), stored("maps/embed.nav", MESH))))
        .isEqualTo(MESH);
    assertThat(notes).isEmpty();
    assertThat(extract("renamed.bsp", bsp(false, stored("maps/own.nav", MESH)))).isEqualTo(MESH);
    assertThat(notes).singleElement().asString().contains("no maps/renamed.nav", "maps/own.nav");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lzmaIsReadWithAndWithoutAnEndMark(boolean endMark) throws IOException {
    assertThat(extract("m.bsp", bsp(false, lzma("maps/m.nav", MESH, endMark)))).isEqualTo(MESH);
  }

  @Test
  void anOutputNamedBz2IsCompressed() {
    Path packed =
        Navsmith.convert(
                Scaffold.write(folder.resolve("m.nav"), MESH),
                folder.resolve("m.nav.bz2"),
                Options.defaults())
            .get(0);
    assertThat(Scaffold.bytes(packed)).startsWith("BZh".getBytes(StandardCharsets.US_ASCII));
    assertThat(extract("m.nav.bz2", Scaffold.bytes(packed))).isEqualTo(MESH);
  }

  @Test
  void aCompressedMapIsStreamedPastTheLimitButNeverReplacedByItsMesh() throws IOException {
    byte[] texture = new byte[30_000];
    new Random(1).nextBytes(texture);
    byte[] packed = bzip2(bsp(false, stored("a.vtf", texture), stored("maps/m.nav", MESH)));
    Path path = Scaffold.write(folder.resolve("m.bsp.bz2"), packed);
    World world = Navsmith.open(List.of(path), limited(2_000));
    assertThat(world.mesh().polygonCount()).isEqualTo(4);
    assertThatThrownBy(
            () -> world.edit(Selection.everything(), Edit.none().addTag("stop")).saveInPlace())
        .hasMessageContaining("does not pack them");
    assertThat(Scaffold.bytes(path)).isEqualTo(packed);
  }

  @Test
  void whatUnpacksToTooMuchIsRefused() throws IOException {
    byte[] farPakfile = bsp(false, stored("maps/m.nav", MESH));
    ByteBuffer.wrap(farPakfile).order(ByteOrder.LITTLE_ENDIAN).putInt(648, 900_000_000);
    assertThatThrownBy(() -> extract("m.bsp.bz2", bzip2(farPakfile)))
        .hasMessageContaining("--limit unpacked-size");
    for (byte[] bytes :
        List.of(bzip2(new byte[3_000]), bsp(false, lzma("maps/m.nav", new byte[3_000], true)))) {
      assertThatThrownBy(
              () ->
                  Navsmith.open(
                      List.of(Scaffold.write(folder.resolve("m"), bytes)), limited(2_000)))
          .hasMessageContaining("--limit unpacked-size");
    }
  }

  @Test
  void aVpkJoinsInlineBytesWithTheRest() {
    assertThat(extract("m.vpk", vpk(0x7FFF))).isEqualTo(MESH);
    assertThatThrownBy(() -> extract("m_dir.vpk", vpk(3))).hasMessageContaining("part 3");
  }

  @Test
  void aMapWithNoMeshSaysSo() {
    assertThatThrownBy(() -> extract("m.bsp", bsp(false, stored("a.vtf", MESH))))
        .hasMessageContaining("no mesh packed");
  }

  @Test
  void damageGivesTheMeshOrAnError() throws IOException {
    Random random = new Random(1);
    Path name = Path.of("m.bsp");
    for (byte[] sound :
        List.of(
            bsp(false, stored("maps/m.nav", MESH)),
            bsp(false, lzma("maps/m.nav", MESH, true)),
            vpk(0x7FFF),
            bzip2(MESH))) {
      Container container =
          Samples.FORMAT.containers().stream()
              .filter(each -> each.recognises(sound))
              .findFirst()
              .orElseThrow();
      for (int i = 0; i < Integer.getInteger("mutations", 200); i++) {
        byte[] bytes =
            Arrays.copyOf(sound, i % 4 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        try {
          assertThat(container.unpack(bytes, name, Job.standard())).isEqualTo(MESH);
        } catch (NavsmithException refused) {
          assertThat(refused.problem()).endsWith(".");
        }
      }
    }
  }

  private byte[] extract(String name, byte[] bytes) {
    return Scaffold.bytes(
        Navsmith.convert(
                Scaffold.write(folder.resolve(name), bytes),
                folder.resolve("out.nav"),
                Scaffold.hearing(notes).withOverwrite(true))
            .get(0));
  }

  @Test
  void aBombIsRefusedLongBeforeTheLimitIsReached(@TempDir Path scratch) throws IOException {
    byte[] start = bzip2(new byte[6 << 20]);
    Path bomb =
        java.nio.file.Files.write(
            scratch.resolve("bomb.nav.bz2"), Arrays.copyOf(start, 1000 * start.length));
    // Read to its end, this stream would be reported as damaged.
    assertThatThrownBy(() -> Navsmith.open(bomb)).hasMessageContaining("--limit unpacked-size");
  }

  private static Options limited(long bytes) {
    return Options.defaults().withJob(Job.standard().withLimit(Limit.UNPACKED_SIZE, bytes));
  }

  static byte[] bsp(boolean versionFirst, byte[]... entries) {
    ByteWriter zip = new ByteWriter();
    Arrays.stream(entries).forEach(zip::bytes);
    byte[] pakfile = zip.text("PK\5\6").zeros(18).toBytes();
    ByteWriter out =
        new ByteWriter()
            .text("VBSP")
            .u32(21)
            .zeros(versionFirst ? 644 : 640)
            .u32(PAKFILE_AT)
            .u32(pakfile.length);
    return out.zeros(PAKFILE_AT - out.position()).bytes(pakfile).toBytes();
  }

  static byte[] stored(String name, byte[] content) {
    return entry(name, 0, content, content);
  }

  static byte[] lzma(String name, byte[] content, boolean endMark) throws IOException {
    ByteArrayOutputStream raw = new ByteArrayOutputStream();
    LZMA2Options options = new LZMA2Options(0);
    LZMAOutputStream out = new LZMAOutputStream(raw, options, endMark);
    out.write(content);
    out.finish();
    return entry(
        name,
        14,
        content,
        new ByteWriter()
            .u16(0x1409)
            .u16(5)
            .u8(out.getProps())
            .u32(options.getDictSize())
            .bytes(raw.toByteArray())
            .toBytes());
  }

  private static byte[] entry(String name, int method, byte[] content, byte[] packed) {
    return new ByteWriter()
        .text("PK\3\4")
        .u16(10)
        .u16(0)
        .u16(method)
        .u32(0)
        .u32(crc(content))
        .u32(packed.length)
        .u32(content.length)
        .u16(name.length())
        .u16(2)
        .text(name)
        .u16(0)
        .bytes(packed)
        .toBytes();
  }

  static byte[] vpk(int archive) {
    byte[] tree =
        new ByteWriter()
            .text("nav\0maps\0m\0")
            .u32(crc(MESH))
            .u16(10)
            .u16(archive)
            .u32(3)
            .u32(MESH.length - 10)
            .u16(0xFFFF)
            .bytes(Arrays.copyOf(MESH, 10))
            .zeros(3)
            .toBytes();
    return new ByteWriter()
        .u32(0x55AA1234)
        .u32(1)
        .u32(tree.length)
        .bytes(tree)
        .zeros(3)
        .bytes(Arrays.copyOfRange(MESH, 10, MESH.length))
        .toBytes();
  }

  private static byte[] bzip2(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(packed, 1)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  private static long crc(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return crc.getValue();
  }
}
