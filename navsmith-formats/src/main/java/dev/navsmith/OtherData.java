package dev.navsmith;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.navsmith.format.GameFormat;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.json.JsonForm;
import dev.navsmith.mesh.Soup;
import dev.navsmith.shape.Stitcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares all that files of one format hold, beyond their meshes. */
final class OtherData {
  /** What a float, or six decimals, may change in a coordinate. */
  private static final double ROUNDING = 1e-6;

  private OtherData() {}

  /**
   * Returns a sentence for each file that differs. Files are paired by name, if there are several.
   */
  static List<String> differences(FileSet<?> before, FileSet<?> after) {
    boolean single = before.opened().size() == 1 && after.opened().size() == 1;
    Map<String, Deque<Opened<?>>> waiting = new TreeMap<>();
    for (Opened<?> file : after.opened()) {
      waiting
          .computeIfAbsent(single ? "" : file.file().name(), name -> new ArrayDeque<>())
          .add(file);
    }
    List<String> sentences = new ArrayList<>();
    for (Opened<?> old : before.opened()) {
      Opened<?> now =
          waiting.getOrDefault(single ? "" : old.file().name(), new ArrayDeque<>()).poll();
      if (now == null) {
        sentences.add(old.file().label() + " is only in the first.");
      } else {
        difference(old, now)
            .ifPresent(what -> sentences.add(now.file().label() + " differs " + what + "."));
      }
    }
    waiting
        .values()
        .forEach(
            files ->
                files.forEach(
                    file -> sentences.add(file.file().label() + " is only in the second.")));
    return List.copyOf(sentences);
  }

  private static Optional<String> difference(Opened<?> old, Opened<?> now) {
    if (old.document() instanceof Soup first && now.document() instanceof Soup second) {
      return !groups(first).equals(groups(second))
          ? Optional.of("in the names of its groups")
          : hasSameFaces(first, second)
              ? Optional.empty()
              : Optional.of("in faces that are not walked on, or by less than the tolerance");
    }
    if (Arrays.equals(bytes(old), bytes(now))) {
      return Optional.empty();
    }
    return Optional.of(
        "first at "
            + firstDifference(
                JsonForm.write("", old.document()), JsonForm.write("", now.document()))
            + " of its JSON form");
  }

  /** Returns no bytes for a format that holds nothing but a mesh. */
  private static <D> byte[] bytes(Opened<D> file) {
    return file.format() instanceof GameFormat<D> game ? game.write(file.document()) : new byte[0];
  }

  private static String firstDifference(byte[] first, byte[] second) {
    JsonFactory factory = new JsonFactory();
    try (JsonParser old = factory.createParser(first);
        JsonParser now = factory.createParser(second)) {
      boolean same = true;
      while (same && old.nextToken() != null) {
        same = old.currentToken() == now.nextToken() && old.getText().equals(now.getText());
      }
      return old.getParsingContext().pathAsPointer().toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Set<String> groups(Soup soup) {
    return IntStream.range(0, soup.faceCount())
        .mapToObj(face -> Stitcher.patchName(soup.label(face)))
        .collect(Collectors.toSet());
  }

  /** Compares the faces' corners along each axis, sorted, so that their order plays no part. */
  private static boolean hasSameFaces(Soup first, Soup second) {
    for (ToDoubleFunction<Vec3> axis : List.<ToDoubleFunction<Vec3>>of(Vec3::x, Vec3::y, Vec3::z)) {
      double[] old = corners(first).mapToDouble(axis).sorted().toArray();
      double[] now = corners(second).mapToDouble(axis).sorted().toArray();
      if (old.length != now.length
          || IntStream.range(0, old.length)
              .anyMatch(
                  i -> Math.abs(old[i] - now[i]) > ROUNDING * Math.max(1, Math.abs(old[i])))) {
        return false;
      }
    }
    return true;
  }

  private static Stream<Vec3> corners(Soup soup) {
    return IntStream.range(0, soup.faceCount())
        .flatMap(
            face ->
                IntStream.range(0, soup.cornerCount(face)).map(corner -> soup.vertex(face, corner)))
        .mapToObj(soup::position);
  }
}
