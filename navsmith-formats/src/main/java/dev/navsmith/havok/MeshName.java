package dev.navsmith.havok;

import dev.navsmith.geometry.Vec3;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a variant's name says, as in {@code 00/029,-4750,+0000,-3750//NavMesh}.
 *
 * @param origin the place in the world from which the mesh's coordinates count
 */
record MeshName(int uid, Vec3 origin) {
  static final MeshName AT_ZERO = new MeshName(0, Vec3.ZERO);
  static final String MESH = "//NavMesh";
  static final String GRAPH = "//ClusterGraph";
  static final String MEDIATOR = "//QueryMediator";

  private static final Pattern FORM =
      Pattern.compile(
          "\\w+/(\\p{XDigit}{1,7})" + ",([-+]?\\d{1,6}(?:\\.\\d+)?)".repeat(3) + "(/.*)?");

  static MeshName of(FieldTile tile) {
    return new MeshName(tile.uid(), tile.origin());
  }

  static Optional<MeshName> parse(String name) {
    Matcher form = FORM.matcher(name);
    if (!form.matches()) {
      return Optional.empty();
    }
    double[] origin =
        IntStream.of(2, 3, 4).mapToDouble(i -> Double.parseDouble(form.group(i))).toArray();
    return Optional.of(
        new MeshName(
            Integer.parseInt(form.group(1), 16), new Vec3(origin[0], origin[1], origin[2])));
  }

  /** Returns the part of a name that a mesh shares with its graph and its mediator. */
  static String stem(String name) {
    int end = name.lastIndexOf("//");
    return end < 0 ? name : name.substring(0, end);
  }

  /** Returns the name for the first mesh of a file. */
  String text() {
    return String.format(
        Locale.ROOT,
        "00/%03x,%+05.0f,%+05.0f,%+05.0f%s",
        uid,
        origin.x(),
        origin.y(),
        origin.z(),
        MESH);
  }
}
