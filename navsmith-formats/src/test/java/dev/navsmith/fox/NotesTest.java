package dev.navsmith.fox;

import static dev.navsmith.fox.Fixtures.FORMAT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.Scaffold;
import dev.navsmith.format.Edit;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Selected;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a Fox file cannot keep, or has only half of, is said. */
class NotesTest {
  private static final List<MeshFile<Nav2>> SPLIT =
      Fixtures.build(Fixtures.ground(0, 0, 60, 60, 1), Options.defaults());

  private final List<String> notes = new ArrayList<>();
  private final Options heard = Scaffold.hearing(notes);

  @Test
  void theMeshOfHalfASplitSetNamesTheOtherHalf() {
    FORMAT.mesh(SPLIT, heard);
    assertThat(notes).isEmpty();
    FORMAT.mesh(SPLIT.subList(0, 1), heard);
    assertThat(notes).singleElement().asString().contains("mesh.1.nav2, was not given", "left out");
  }

  @Test
  void thePresetOnHalfASplitSetNamesTheOtherHalf() {
    Edit preset = Edit.none().set("preset", "sahelanthropus");
    FORMAT.edit(SPLIT, Selected.everything(), preset, heard);
    assertThat(notes).isEmpty();
    FORMAT.edit(SPLIT.subList(0, 1), Selected.everything(), preset, heard);
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("mesh.1.nav2, was not given", "same edit");
  }

  @Test
  void bytesAfterTheEndAreNotDroppedInSilence() {
    byte[] sound = FORMAT.write(Fixtures.small());
    Nav2 longer = Nav2File.read(Arrays.copyOf(sound, sound.length + 9));
    FORMAT.convert(Fixtures.file(Nav2File.read(sound)), "", heard);
    assertThat(notes).isEmpty();
    FORMAT.convert(Fixtures.file(longer), "", heard);
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("laid out anew", "not " + (sound.length + 9));
    FORMAT.edit(
        List.of(Fixtures.file(longer)), Selected.everything(), Edit.none().addTag("bit-3"), heard);
    assertThat(notes).hasSize(2).containsOnly(notes.get(0));
  }
}
