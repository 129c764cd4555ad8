package dev.navsmith.havok;

import dev.navsmith.format.Format;
import dev.navsmith.format.NoMeshException;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.Quotes;
import dev.navsmith.io.Text;
import dev.navsmith.job.NavsmithException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells Havok files, and the other files of a mod folder, by how they start. */
final class Signatures {
  static final String PACKFILE = "W\u00E0\u00E0W\u0010\u00C0\u00C0\u0010";

  private static final String ONLY_PACKFILES =
      " navsmith reads only the binary navmesh packfiles of Breath of the Wild.";
  private static final int MOST_CLASSES_NAMED = 3;
  private static final int MARK_BYTES = 4;

  private record Kind(String mark, String title) {}

  private static final List<Kind> PACKED_FILES =
      List.of(
          new Kind("SARC", "a SARC archive. If there is a navmesh in it, extract that first"),
          new Kind("FRES", "a BFRES model or texture"),
          new Kind("BY", "a BYML table"),
          new Kind("YB", "a BYML table"),
          new Kind("AAMP", "an AAMP parameter file"),
          new Kind("RSTB", "the resource size table"));

  private static final List<Kind> CLASS_FAMILIES =
      List.of(
          new Kind("hcl", "cloth"),
          new Kind("StaticCompound", "static collision"),
          new Kind("hkaRagdoll", "a ragdoll"),
          new Kind("hkp", "physics bodies"),
          new Kind("hka", "animation"));

  private Signatures() {}

  /** Says whether a file is of any of Havok's kinds. */
  static boolean isHavok(byte[] head) {
    return ByteReader.startsWith(head, PACKFILE) || otherHavokKind(head).isPresent();
  }

  /** Refuses a file that is no packfile, and says what it is. */
  static void requirePackfile(byte[] bytes) {
    if (!ByteReader.startsWith(bytes, PACKFILE)) {
      throw otherHavokKind(bytes)
          .<NavsmithException>map(kind -> new NoMeshException("is " + kind + "." + ONLY_PACKFILES))
          .orElseGet(
              () ->
                  new NavsmithException(
                      "offset 0x0",
                      "expected a Havok packfile, which starts with 57 E0 E0 57, or Yaz0, but found "
                          + Quotes.start(bytes, MARK_BYTES)
                          + "."));
    }
  }

  /** Returns the error for a packfile of another game. */
  static NoMeshException otherGame(String difference) {
    return new NoMeshException("is a Havok packfile " + difference + "." + ONLY_PACKFILES);
  }

  /** Returns the error for a packfile whose classes are not those of a navmesh. */
  static NoMeshException otherClasses(List<String> classes) {
    String kind =
        CLASS_FAMILIES.stream()
            .filter(family -> classes.stream().anyMatch(name -> isOf(family, name)))
            .map(Kind::title)
            .findFirst()
            .orElse("other objects");
    String named = classes.stream().limit(MOST_CLASSES_NAMED).collect(Collectors.joining(", "));
    return new NoMeshException(
        "is a Havok packfile that holds " + kind + " (" + named + "), not a navmesh.");
  }

  /** Returns the error for a Yaz0 stream whose content starts like this. */
  static NoMeshException otherPacked(byte[] head) {
    String kind =
        PACKED_FILES.stream()
            .filter(known -> ByteReader.startsWith(head, known.mark))
            .map(Kind::title)
            .findFirst()
            .orElse("data that starts with " + Quotes.start(head, MARK_BYTES));
    return new NoMeshException("is Yaz0-compressed and holds no navmesh, but " + kind + ".");
  }

  private static boolean isOf(Kind family, String className) {
    return className.startsWith(family.mark) && !className.startsWith("hkai");
  }

  private static Optional<String> otherHavokKind(byte[] bytes) {
    byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, Format.HEAD));
    String raw = new String(head, StandardCharsets.ISO_8859_1);
    if (raw.startsWith("TAG0", 4)
        || raw.startsWith("\u001E\r\u00B0\u00CA")
        || raw.startsWith("\u00CA\u00B0\r\u001E")) {
      return Optional.of("a binary Havok tagfile");
    }
    String text = Text.decode(head).stripLeading();
    boolean xml =
        text.startsWith("<") && (text.contains("<hkpackfile") || text.contains("<hktagfile"));
    return xml ? Optional.of("a Havok XML file") : Optional.empty();
  }
}
