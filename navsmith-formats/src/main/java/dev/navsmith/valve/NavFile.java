package dev.navsmith.valve;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.Quotes;
import java.util.List;

/** All that a {@code .nav} file holds. Its two formats share little but the magic number. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
@JsonSubTypes({
  @JsonSubTypes.Type(value = SourceFile.class, name = "source1"),
  @JsonSubTypes.Type(value = Source2File.class, name = "source2")
})
sealed interface NavFile permits SourceFile, Source2File {
  int MAGIC = 0xFEEDFACE;

  static NavFile read(byte[] bytes) {
    ByteReader in = new ByteReader(bytes).in("the header");
    int magic = in.i32();
    if (magic != MAGIC) {

      throw in.seek(0)
          .error(
              "expected a Valve navmesh, which starts with CE FA ED FE, but found "
                  + Quotes.start(bytes, Integer.BYTES)
                  + (magic == Integer.reverseBytes(MAGIC)
                      ? ": a big-endian console file, which navsmith does not read."
                      : "."));
    }
    int version = in.i32();
    if (Layout.knowsVersion(version)) {
      return SourceFile.read(in, version);
    }
    if (Source2File.knowsVersion(version)) {
      return Source2File.read(in, version);
    }
    throw in.seek(4)
        .error(
            "version "
                + Integer.toUnsignedString(version)
                + " is not known. navsmith reads versions 1 to 16 (GoldSrc and Source) and 30 to 36 (Source 2).");
  }

  byte[] toBytes();

  List<Ladder> ladders();

  /** Returns a new index of the areas. */
  Ids areaIds();

  /** Returns the file as polygons. It takes time to make, so keep it. */
  MapView view();

  /** Reports the flaws that {@link #repaired} leaves. */
  void check(Flaws flaws);

  /** Reports the flaws that can be mended without guessing, and returns the file without them. */
  NavFile repaired(Flaws flaws);
}
