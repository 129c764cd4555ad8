package dev.navsmith.obj;

import dev.navsmith.geometry.Frame;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.IntList;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the vertices, faces and lines of an OBJ file, with their groups and materials. */
final class ObjReader {
  /** Statements that say nothing of shape. */
  private static final Set<String> IGNORED =
      Set.of(
          "vt",
          "vn",
          "vp",
          "vc",
          "vw",
          "p",
          "s",
          "mg",
          "mtllib",
          "maplib",
          "usemap",
          "lod",
          "bevel",
          "c_interp",
          "d_interp",
          "shadow_obj",
          "trace_obj");

  private static final Pattern KEYWORD = Pattern.compile("[a-z_]{1,20}|curv2");

  /** A use of a vertex that had not been given by then. */
  private record Promise(int index, int line) {}

  private final Words words;
  private final Path file;
  private final Job job;
  private final Soup.Builder soup = new Soup.Builder();
  private final List<Promise> promises = new ArrayList<>();
  private final IntList corners = new IntList();
  private String object = "";
  private Soup.Label label = new Soup.Label("", "");
  private long triangles;
  private int unknownCount;
  private @Nullable NavsmithException firstUnknown;

  ObjReader(String text, Path file, Job job) {
    this.words = new Words(text);
    this.file = file;
    this.job = job;
  }

  Soup read() {
    while (words.nextStatement()) {
      statement(words.word().toLowerCase(Locale.ROOT));
      words.skipStatement();
    }
    job.require(Limit.TRIANGLES, (double) triangles, "The file");
    for (Promise promise : promises) {
      if (promise.index > soup.vertexCount()) {
        throw new NavsmithException(
            "line " + promise.line,
            "vertex "
                + promise.index
                + " is used, but the file has only "
                + soup.vertexCount()
                + ".");
      }
    }
    if (firstUnknown != null) {
      if (soup.vertexCount() == 0) {
        throw firstUnknown;
      }
      job.note(
          file
              + ": passed over "
              + Numbers.count(unknownCount, "statement")
              + " that navsmith does not know, from "
              + firstUnknown.place()
              + " on. Curves and surfaces must be exported as polygons.");
    }
    return soup.build(Frame.Y_UP);
  }

  private void statement(String keyword) {
    switch (keyword) {
      case "v" -> soup.vertex(coordinate(), coordinate(), coordinate());
      case "f", "fo" -> face();
      case "l" -> line();
      case "o" -> {
        object = words.name();
        relabel(object, label.material());
      }
      case "g" -> {
        String group = words.name();
        relabel(group.isEmpty() || group.equals("default") ? object : group, label.material());
      }
      case "usemtl" -> relabel(label.group(), words.name());
      default -> passOver(keyword);
    }
  }

  private double coordinate() {
    if (!words.nextWord()) {
      throw words.error("a vertex needs three coordinates.");
    }
    return words.number();
  }

  private void face() {
    readCorners();
    if (corners.size() < 3) {
      throw words.error("a face needs three corners, but this one has " + corners.size() + ".");
    }
    triangles += corners.size() - 2;
    soup.face(corners.toArray());
  }

  private void line() {
    readCorners();
    for (int i = 1; i < corners.size(); i++) {
      soup.line(corners.get(i - 1), corners.get(i));
    }
  }

  private void readCorners() {
    corners.clear();
    while (words.nextWord()) {
      int index = words.index();
      int known = soup.vertexCount();
      if (index == 0) {
        throw words.error("vertex 0 is used, but OBJ counts from 1.");
      }
      if (index < -known) {
        throw words.error(
            "vertex " + index + " is used, but the file has only " + known + " so far.");
      }
      if (index > known
          && (promises.isEmpty() || index > promises.get(promises.size() - 1).index)) {
        promises.add(new Promise(index, words.line()));
      }
      corners.add(index < 0 ? known + index : index - 1);
    }
  }

  private void relabel(String group, String material) {
    label = new Soup.Label(group, material);
    soup.label(label);
  }

  private void passOver(String keyword) {
    if (IGNORED.contains(keyword)) {
      return;
    }
    if (firstUnknown == null) {
      firstUnknown = notAStatement();
    }
    if (!KEYWORD.matcher(keyword).matches()) {
      throw notAStatement();
    }
    unknownCount++;
  }

  private NavsmithException notAStatement() {
    return words.unexpected("an OBJ statement such as v or f");
  }
}
