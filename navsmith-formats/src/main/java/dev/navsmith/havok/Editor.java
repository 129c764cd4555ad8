package dev.navsmith.havok;

import dev.navsmith.format.Edit;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.Selected;
import dev.navsmith.job.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Applies an {@link Edit} to the selected faces, and mends what depends on them. */
final class Editor {

  private Editor() {}

  static void run(GameFormat<?> format, Atlas atlas, Selected selected, Edit edit, Job job) {
    IntUnaryOperator material = materialChange(format, edit);
    Chosen chosen = new Chosen(atlas, selected);
    chosen.forEach((part, faces) -> changeMaterials(part, faces, material));
    if (edit.deletes()) {
      chosen.reshape((part, faces) -> delete(atlas, part, faces));
      chosen.finishSeams(job);
    } else {
      edit.movement().ifPresent(by -> new Mover(atlas, chosen).move(by, job));
    }
  }

  /** Returns what becomes of a material. A face has only one, so a tag replaces the one before. */
  private static IntUnaryOperator materialChange(GameFormat<?> format, Edit edit) {
    ToIntFunction<String> ofTag =
        tag -> Materials.ofTag(tag).orElseThrow(() -> Edit.refusal(format, "the tag " + tag));
    int[] removed = edit.removedTags().stream().mapToInt(ofTag).toArray();
    OptionalInt set = Materials.ofSetting(edit.settings());
    int[] named =
        IntStream.concat(edit.addedTags().stream().mapToInt(ofTag), set.stream()).toArray();
    OptionalInt added = Arrays.stream(named).max();
    if (!Arrays.stream(named)
        .allMatch(material -> Materials.implies(added.orElseThrow(), material))) {
      throw Edit.refusal(format, "two materials on one face");
    }
    return old -> {
      int left = old;
      for (int material : removed) {
        left = Materials.without(left, material);
      }
      boolean hasIt =
          added.isEmpty() || (set.isEmpty() && Materials.implies(left, added.getAsInt()));
      return hasIt ? left : added.getAsInt();
    };
  }

  private static void changeMaterials(Part part, BitSet faces, IntUnaryOperator change) {
    Mesh mesh = part.mesh();
    if (faces.stream()
        .map(face -> Materials.of(mesh, face))
        .allMatch(old -> change.applyAsInt(old) == old)) {
      return;
    }
    Chosen.refuseIf(!mesh.faceData().fits(mesh.faces().size()), part);
    Words data =
        mesh.faceData().striding() == 0 ? Words.filled(mesh.faces().size(), 0) : mesh.faceData();
    List<Integer> words = new ArrayList<>(data.words());
    for (int face : faces.stream().toArray()) {
      int at = face * data.striding();
      words.set(at, Materials.inWord(words.get(at), change.applyAsInt(Materials.of(mesh, face))));
    }
    part.setMesh(mesh.withData(new Words(data.striding(), words), mesh.edgeData()));
  }

  private static BitSet delete(Atlas atlas, Part part, BitSet faces) {
    BitSet stale = Chosen.clustersOf(part, faces.stream());
    Upkeep.replaceMesh(atlas, part, Surgery.delete(part, faces));
    return stale;
  }
}
