package dev.navsmith.havok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.Scaffold;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Yaz0Test {
  private static final Yaz0 YAZ0 = new Yaz0();

  @Test
  void decodesLiteralsAndBothKindsOfMatch() {
    byte[] stream =
        HexFormat.of()
            .parseHex("59617a30" + "00000019" + "0".repeat(16) + "c0" + "6162" + "2001" + "000001");
    assertThat(new String(Yaz0.decode(stream, 25), StandardCharsets.US_ASCII))
        .isEqualTo("ababab" + "b".repeat(19));
  }

  @Test
  void whatIsPackedComesBack() {
    Random random = new Random(1);
    for (int size : new int[] {0, 1, 2, 3, 4, 17, 274, 275, 4095, 4097, 30_000}) {
      for (int letters : new int[] {1, 2, 256}) {
        byte[] data = new byte[size];
        for (int i = 0; i < size; i++) {
          data[i] =
              i >= Yaz0.WINDOW && i % 1000 < 500
                  ? data[i - Yaz0.WINDOW]
                  : (byte) random.nextInt(letters);
        }
        assertThat(Yaz0.decode(YAZ0.pack(data), size)).isEqualTo(data);
      }
    }
  }

  @Test
  @NeedsCorpus
  void packsNoLargerThanTheGame() {
    for (Path file : Corpus.files("havok/game", ".shknm2")) {
      assertThat(YAZ0.pack(Fixtures.unpacked(file)))
          .hasSizeLessThanOrEqualTo(Scaffold.bytes(file).length);
    }
  }

  @Test
  void refusesSizesThatTheStreamOrTheLimitDoNotAllow() {
    byte[] packed = YAZ0.pack(Fixtures.shrine(8).write());
    Path name = Path.of("a.shknm2");
    assertThatThrownBy(
            () -> YAZ0.unpack(packed, name, Job.standard().withLimit(Limit.UNPACKED_SIZE, 1000)))
        .hasMessageContaining("--limit unpacked-size");
    assertThatThrownBy(
            () -> YAZ0.unpack(Arrays.copyOf(packed, packed.length - 5), name, Job.standard()))
        .hasMessageContaining("cut short");
    ByteBuffer.wrap(packed).putInt(4, 60_000_000);
    assertThatThrownBy(() -> YAZ0.unpack(packed, name, Job.standard()))
        .hasMessageContaining("unpacks to 60000000 bytes");
  }

  @Test
  void saysWhatOfTheStreamItDoesNotKeep() {
    byte[] packed = YAZ0.pack(Fixtures.shrine(1).write());
    byte[] padded = Arrays.copyOf(packed, packed.length + 3);
    List<String> notes = new ArrayList<>();
    Job job = Job.standard().withListener(notes::add);
    YAZ0.unpack(padded, Path.of("padded"), job);
    padded[padded.length - 1] = 1;
    YAZ0.unpack(padded, Path.of("tail"), job);
    packed[11] = 16;
    YAZ0.unpack(packed, Path.of("hint"), job);
    assertThat(notes).extracting(note -> note.substring(0, 4)).containsExactly("tail", "hint");
  }

  @Test
  void refusesAMatchBeforeTheStart() {
    byte[] stream =
        HexFormat.of().parseHex("59617a30" + "00000003" + "0".repeat(16) + "00" + "1000");
    assertThatThrownBy(() -> Yaz0.decode(stream, 3)).hasMessageContaining("before its start");
  }
}
