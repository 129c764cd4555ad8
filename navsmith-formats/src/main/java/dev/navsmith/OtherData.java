package dev.navsmith;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.navsmith.format.GameFormat;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.json.JsonForm;
import dev.navsmith.mesh.Soup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Compares all that files of one format hold, beyond their meshes. */
final class OtherData {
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
      return fingerprint(first) == fingerprint(second)
          ? Optional.empty()
          : Optional.of("in its groups or walls, or by less than the tolerance");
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

  /**
   * Returns a hash of all faces that depends neither on their order nor on that of the vertices.
   */
  private static long fingerprint(Soup soup) {
    long sum = 0;
    for (int face = 0; face < soup.faceCount(); face++) {
      long corners = Objects.hash(soup.label(face).group(), soup.label(face).material());
      for (int corner = 0; corner < soup.cornerCount(face); corner++) {
        Vec3 point = soup.position(soup.vertex(face, corner)).plus(Vec3.ZERO);
        corners +=
            mix(
                mix(mix(Double.doubleToLongBits(point.x())) + Double.doubleToLongBits(point.y()))
                    + Double.doubleToLongBits(point.z()));
      }
      sum += mix(corners);
    }
    return sum;
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
