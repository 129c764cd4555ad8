package dev.navsmith.havok;

import static dev.navsmith.havok.Fixtures.FORMAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.format.Details;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Findings;
import dev.navsmith.format.Mend;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Selected;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Damaged files end in a result or a clear error, and repair mends all that it promises to. */
class DamageTest {
  private static final Options ONE_THREAD =
      Options.defaults().withJob(Job.standard().withThreads(1));
  private static final int[] ODD_WORDS = {
    0, 1, 2, -1, 0x7FFFFFFF, 0x80000000, 0x7FC00000, 0x7F800000, 0x7F7FFFFF, 0x00030000
  };

  @Test
  void everyTruncationIsRefused() {
    byte[] bytes = Fixtures.shrine(2).write();
    for (int size = 0; size < bytes.length; size++) {
      byte[] cut = Arrays.copyOf(bytes, size);
      assertThatThrownBy(() -> HavokFile.read(cut)).isInstanceOf(NavsmithException.class);
    }
  }

  @Test
  void mutatedTilesGetThroughEverything() {
    List<MeshFile<HavokFile>> tiles =
        FORMAT
            .build(
                Fixtures.floor(new Vec3(-5, 0, -5), 4, 3),
                "wiiu",
                Path.of("MainField"),
                Fixtures.TILES)
            .files();
    byte[] bytes = tiles.get(3).document().write();
    Random random = new Random(7);
    int rounds = Integer.getInteger("navsmith.mutations", 150);
    int read = 0;
    for (int round = 0; round < rounds; round++) {
      List<MeshFile<HavokFile>> files = new ArrayList<>(tiles);
      try {
        files.set(3, tiles.get(3).with(HavokFile.read(mutated(bytes, random))));
      } catch (NavsmithException e) {
        continue;
      }
      read++;
      exercise(round % 4 == 0 ? files.subList(3, 4) : files, "round " + round);
    }
    assertThat(read).isGreaterThan(rounds / 10);
  }

  private static byte[] mutated(byte[] bytes, Random random) {
    ByteBuffer changed = ByteBuffer.wrap(bytes.clone());
    for (int i = random.nextInt(2); i >= 0; i--) {
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(3)) {
        case 0 -> changed.put(at, (byte) random.nextInt());
        case 1 -> changed.putInt(at & -4, changed.getInt(at & -4) + random.nextInt(5) - 2);
        default -> changed.putInt(at & -4, ODD_WORDS[random.nextInt(ODD_WORDS.length)]);
      }
    }
    return changed.array();
  }

  private static void exercise(List<MeshFile<HavokFile>> files, String label) {
    MeshFile<HavokFile> damaged = files.get(files.size() - 1);
    FORMAT.summary(damaged, ONE_THREAD);
    FORMAT.overlays(files, ONE_THREAD);
    NavMesh mesh = FORMAT.mesh(files, ONE_THREAD);
    Function<Origin, Details> details = FORMAT.details(files, ONE_THREAD);
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      assertThat(details.apply(mesh.origin(polygon)).fields()).containsKey("cluster");
    }
    List<Finding> before = check(files);
    List<Mend> mends = new ArrayList<>();
    List<MeshFile<HavokFile>> repaired = FORMAT.repair(files, ONE_THREAD, mends::add);
    repaired.forEach(file -> file.document().write());
    assertThat(check(repaired)).as(label).noneMatch(Finding::repairable);
    assertThat(mends.isEmpty())
        .as(label)
        .isEqualTo(repaired.equals(files))
        .isEqualTo(before.stream().noneMatch(Finding::repairable));
    assertThat(FORMAT.repair(repaired, ONE_THREAD, mends::add)).as(label).isEqualTo(repaired);
    Selected some =
        Selected.of(
            List.of(new Origin(damaged.label(), "0"), new Origin(damaged.label(), "4")), null);
    for (Edit edit :
        List.of(Edit.none().delete(), Edit.none().addTag("fire").move(new Vec3(0, 3, 0)))) {
      try {
        List<Finding> after = check(FORMAT.edit(files, some, edit, ONE_THREAD));
        assertThat(before.isEmpty() ? after : List.of()).as(label).isEmpty();
      } catch (NavsmithException e) {
        assertThat(before).as(label).isNotEmpty();
      } catch (UsageException e) {
        assertThat(mesh.bounds().size().length()).as(label).isGreaterThan(Topology.REACH / 2);
      }
    }
  }

  private static List<Finding> check(List<MeshFile<HavokFile>> files) {
    Findings findings = new Findings();
    FORMAT.check(files, ONE_THREAD, findings);
    return findings.toList();
  }
}
