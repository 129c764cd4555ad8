package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.NavsmithException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file of Source 2. What its version lacks is null or empty. Keys that end in "Kv3" are binary
 * KeyValues3 documents, which are carried along unchanged.
 *
 * @param unknown from version 32; 0 in all samples
 * @param gameDataKv3 in CS2, an entry for each area, in order, with its hiding spots and more
 * @param tail bytes after the end
 */
record Source2File(
    int version,
    int subversion,
    List<String> flags,
    byte @Nullable [] firstKv3,
    @Nullable Source2Polygons shared,
    @Nullable Integer unknown,
    List<MovableMesh> movableMeshes,
    byte @Nullable [] secondKv3,
    List<Source2Area> areas,
    List<Ladder> ladders,
    List<PlacedBox> boxes,
    Generator generator,
    byte @Nullable [] generatorKv3,
    byte @Nullable [] gameDataKv3,
    byte[] tail)
    implements NavFile {
  private static final int UNKNOWN_SINCE = 32;
  private static final int KV3_SINCE = 36;

  /** A part of the mesh that moves with an entity. */
  record MovableMesh(String name, byte[] unknown) {
    static final int UNKNOWN_BYTES = 48;

    static MovableMesh read(ByteReader in) {
      return new MovableMesh(in.zeroEndedText(), in.bytes(UNKNOWN_BYTES));
    }

    void write(ByteWriter out) {
      if (unknown.length != UNKNOWN_BYTES) {
        throw new NavsmithException(
            "a movable mesh has " + UNKNOWN_BYTES + " unknown bytes, not " + unknown.length + ".");
      }
      out.zeroEndedText(name).bytes(unknown);
    }
  }

  /** A box, and the 3 by 4 matrix that places it. */
  record PlacedBox(Vec3f min, Vec3f max, List<Float> matrix) {
    static final int MATRIX = 12;
    static final int BYTES = 24 + 4 * MATRIX;

    static PlacedBox read(ByteReader in) {
      return new PlacedBox(in.vec3f(), in.vec3f(), in.list(MATRIX, 4, "numbers", ByteReader::f32));
    }

    void write(ByteWriter out) {
      if (matrix.size() != MATRIX) {
        throw new NavsmithException(
            "the matrix of a box has " + MATRIX + " numbers, not " + matrix.size() + ".");
      }
      out.vec3f(min).vec3f(max);
      matrix.forEach(out::f32);
    }
  }

  static boolean knowsVersion(int version) {
    return version >= 30 && version <= 36;
  }

  /** Reads what follows the version. */
  static Source2File read(ByteReader in, int version) {
    int subversion = in.i32();
    List<String> flags = FlagNames.SOURCE2_FILE.read(in);
    byte[] first = version >= KV3_SINCE ? Kv3.read(in) : null;
    Source2Polygons shared =
        version >= Source2Polygons.SINCE ? Source2Polygons.read(in, version) : null;
    return new Source2File(
        version,
        subversion,
        flags,
        first,
        shared,
        version >= UNKNOWN_SINCE ? in.i32() : null,
        version >= Source2Polygons.MOVABLE_SINCE
            ? in.in("the movable meshes")
                .list(in.u32(), MovableMesh.UNKNOWN_BYTES, "movable meshes", MovableMesh::read)
            : List.of(),
        version >= KV3_SINCE ? Kv3.read(in) : null,
        in.in("the areas")
            .list(in.u32(), Source2Area.LEAST_BYTES, "areas", r -> Source2Area.read(r, shared)),
        Ladder.readList(in, version),
        in.in("the boxes").list(in.u32(), PlacedBox.BYTES, "boxes", PlacedBox::read),
        Generator.read(in),
        version >= KV3_SINCE ? Kv3.read(in) : null,
        subversion != 0 ? Kv3.readLast(in) : null,
        in.bytes(in.remaining()));
  }

  @Override
  public byte[] toBytes() {
    if (!knowsVersion(version)) {
      throw new NavsmithException("\"source2\" holds versions 30 to 36, not " + version + ".");
    }
    ByteWriter out = new ByteWriter().i32(MAGIC).i32(version).i32(subversion);
    FlagNames.SOURCE2_FILE.write(out, flags);
    Fields.writeIf(
        version >= KV3_SINCE, firstKv3, "firstKv3", document -> Kv3.write(out, document));
    Fields.writeIf(
        version >= Source2Polygons.SINCE,
        shared,
        "shared",
        polygons -> polygons.write(out, version));
    Fields.writeIf(version >= UNKNOWN_SINCE, unknown, "unknown", out::i32);
    Fields.writeIf(
        version >= Source2Polygons.MOVABLE_SINCE,
        movableMeshes.isEmpty(),
        "movableMeshes",
        () -> {
          out.u32(movableMeshes.size());
          movableMeshes.forEach(mesh -> mesh.write(out));
        });
    Fields.writeIf(
        version >= KV3_SINCE, secondKv3, "secondKv3", document -> Kv3.write(out, document));
    out.u32(areas.size());
    areas.forEach(area -> Fields.writeRecord("area", area.id(), () -> area.write(out, shared)));
    Ladder.writeList(out, ladders, version);
    out.u32(boxes.size());
    boxes.forEach(box -> box.write(out));
    generator.write(out);
    Fields.writeIf(
        version >= KV3_SINCE, generatorKv3, "generatorKv3", document -> Kv3.write(out, document));
    Fields.writeIf(
        subversion != 0, gameDataKv3, "gameDataKv3", document -> Kv3.write(out, document));
    return out.bytes(tail).toBytes();
  }

  @Override
  public Ids areaIds() {
    return new Ids(areas, Source2Area::id);
  }

  @Override
  public Source2View view() {
    return new Source2View(this);
  }

  @Override
  public void check(Flaws flaws) {
    Source2Check.run(this, flaws);
  }

  @Override
  public Source2File repaired(Flaws flaws) {
    return Source2Check.repair(this, flaws);
  }

  /** Returns the hulls that have areas, in rising order. */
  List<Integer> hulls() {
    return areas.stream().map(Source2Area::hull).distinct().sorted().toList();
  }

  /** Returns the file with the parts that edits and repairs change. */
  Source2File with(
      @Nullable Source2Polygons nextShared,
      List<Source2Area> nextAreas,
      List<Ladder> nextLadders,
      byte[] nextTail) {
    return new Source2File(
        version,
        subversion,
        flags,
        firstKv3,
        nextShared,
        unknown,
        movableMeshes,
        secondKv3,
        nextAreas,
        nextLadders,
        boxes,
        generator,
        generatorKv3,
        gameDataKv3,
        nextTail);
  }
}
