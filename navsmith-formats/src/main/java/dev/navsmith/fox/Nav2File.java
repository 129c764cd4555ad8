package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.NavsmithException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and writes the frame of a file: the header, the manifest and the chain of chunks. */
final class Nav2File {
  private static final Reserved RESERVED = new Reserved(0x1C, 4, 0x30, 4, 0x3C, 8, 0x4E, 2);
  private static final int HEADER_BYTES = 96;
  private static final int PREFIX_BYTES = 16;
  private static final int MANIFEST_ROW_BYTES = 12;

  /** The kinds of chunk, in the order in which a file has them. */
  private enum Kind {
    NODE_GRAPH(0, "node graph"),
    MESH(1, "mesh"),
    TABLE(4, "segment table"),
    SEGMENT_GRAPH(3, "segment graph");

    final int code;
    final String title;

    Kind(int code, String title) {
      this.code = code;
      this.title = title;
    }
  }

  private static final List<Kind> IN_MANIFEST =
      List.of(Kind.NODE_GRAPH, Kind.SEGMENT_GRAPH, Kind.MESH);

  /** Where a chunk lies. The offset is that of its prefix, which the length includes. */
  private record Chunk(int offset, int length) {}

  private Nav2File() {}

  static boolean recognises(byte[] head) {
    return head.length >= 4 && isVersion(new ByteReader(head).i32());
  }

  private static boolean isVersion(int word) {
    return word == Nav2.VERSION || word == Nav2.OLDER_VERSION;
  }

  static Nav2 read(byte[] bytes) {
    ByteReader file = new ByteReader(bytes);
    ByteReader header = file.from(0, "the header");
    int version = readVersion(header);
    long length = header.u32();
    if (length > bytes.length) {
      throw header
          .seek(4)
          .error(
              "the header gives a length of "
                  + length
                  + " bytes, but the file has "
                  + bytes.length
                  + ". It is cut short, or Obj2Nav2 wrote faces with under three corners, as it does"
                  + " when a vertex or a diagonal lies on one of its cut lines. If you have the OBJ,"
                  + " build the file again from it.");
    }
    long uid = header.seek(0x14).u32();
    int tile = Words.tileOf(uid);
    Map<Integer, Map<Kind, Chunk>> chunks =
        readChunks(file, header.seek(8).u32(), header.u32(), tile);
    long gridAt = header.u32();
    long islandsAt = header.seek(0x18).u32();
    Vec3f origin = header.seek(0x20).vec3f();
    long connectorsAt = header.u32();
    Lattice lattice = new Lattice(origin, Point.read(header.seek(0x44)), header.u16());
    int flags = header.u8();
    int graphs = header.u8();
    return new Nav2(
        version,
        tile,
        Words.indexOf(uid),
        flags,
        header.skip(2).bytes(Nav2.STAMP_BYTES),
        lattice,
        readGroups(file, chunks),
        file.seek(islandsAt)
            .list(
                islandsAt == 0 ? 0 : graphs, 16, "island graphs", in -> IslandGraph.read(in, tile)),
        gridAt == 0 ? null : Grid.read(file.from(gridAt, "the grid"), tile),
        connectorsAt == 0 ? null : Connectors.read(file.from(connectorsAt, "the connectors")),
        RESERVED.read(header),
        layoutFault(bytes, length, header.seek(0x34).u32(), manifest(tile, chunks)));
  }

  private static int readVersion(ByteReader header) {
    int version = header.i32();
    if (isVersion(Integer.reverseBytes(version))) {
      throw new NavsmithException(
          "is a big-endian .nav2 file, as consoles may have. Only those of the PC can be read.");
    }
    if (!isVersion(version)) {
      throw header
          .seek(0)
          .error(
              "expected the .nav2 version "
                  + Nav2.VERSION
                  + ", but found "
                  + Integer.toUnsignedString(version)
                  + ". This is not a Fox Engine navmesh.");
    }
    return version;
  }

  private static Map<Integer, Map<Kind, Chunk>> readChunks(
      ByteReader file, long first, long count, int tile) {
    Map<Integer, Map<Kind, Chunk>> groups = new LinkedHashMap<>();
    long at = first;
    for (long i = 0; i < count; i++) {
      ByteReader prefix = file.slice(at, PREFIX_BYTES, "chunk " + i);
      Kind kind = readKind(prefix);
      long length = prefix.u32();
      int group = Words.group(prefix.skip(4), tile);
      file.slice(
          at + PREFIX_BYTES, length - PREFIX_BYTES, "the " + kind.title + " of group " + group);
      Map<Kind, Chunk> own = groups.computeIfAbsent(group, unseen -> new EnumMap<>(Kind.class));
      if (own.put(kind, new Chunk((int) at, (int) length)) != null) {
        throw prefix.error("group " + group + " has a second " + kind.title + ".");
      }
      at += length;
    }
    return groups;
  }

  private static Kind readKind(ByteReader prefix) {
    int code = prefix.i32();
    for (Kind kind : Kind.values()) {
      if (kind.code == code) {
        return kind;
      }
    }
    throw prefix
        .seek(0)
        .error(
            "expected a chunk of kind 0, 1, 3 or 4, but found " + code + ". The file is damaged.");
  }

  private static List<Group> readGroups(ByteReader file, Map<Integer, Map<Kind, Chunk>> chunks) {
    List<Group> groups = new ArrayList<>();
    chunks.forEach(
        (id, own) ->
            groups.add(
                Group.read(
                    id,
                    payload(file, id, own, Kind.NODE_GRAPH),
                    payload(file, id, own, Kind.MESH),
                    payload(file, id, own, Kind.TABLE),
                    payload(file, id, own, Kind.SEGMENT_GRAPH))));
    return List.copyOf(groups);
  }

  private static ByteReader payload(ByteReader file, int group, Map<Kind, Chunk> own, Kind kind) {
    Chunk chunk = own.get(kind);
    if (chunk == null) {
      throw new NavsmithException(
          "group " + group, "has no " + kind.title + ". The file is damaged.");
    }
    return file.slice(
        chunk.offset + PREFIX_BYTES,
        chunk.length - PREFIX_BYTES,
        "the " + kind.title + " of group " + group);
  }

  private static @Nullable String layoutFault(
      byte[] bytes, long length, long manifestAt, byte[] manifest) {
    List<String> faults = new ArrayList<>();
    if (length != bytes.length) {
      faults.add("The header gives a length of " + length + " bytes, not " + bytes.length + ".");
    }
    long end = manifestAt + manifest.length;
    if (end > bytes.length
        || !Arrays.equals(bytes, (int) manifestAt, (int) end, manifest, 0, manifest.length)) {
      faults.add(
          "The manifest does not list the chunks in the usual order, with their true places and lengths.");
    }
    return faults.isEmpty() ? null : String.join(" ", faults);
  }

  private static byte[] manifest(int tile, Map<Integer, Map<Kind, Chunk>> chunks) {
    ByteWriter out = new ByteWriter().in("the manifest").u32(chunks.size());
    for (Kind kind : IN_MANIFEST) {
      chunks.forEach(
          (group, own) -> {
            Chunk chunk = Objects.requireNonNull(own.get(kind));
            out.u32(Words.uid(out, tile, group)).u32(chunk.offset + PREFIX_BYTES);
            out.u32(kind.code | (long) chunk.length << Byte.SIZE);
          });
    }
    return out.toBytes();
  }

  static byte[] write(Nav2 nav) {
    Words.requireLength(nav.stamp().length, Nav2.STAMP_BYTES, "stamp", "bytes");
    int manifestLength = 4 + IN_MANIFEST.size() * MANIFEST_ROW_BYTES * nav.groups().size();
    int start = (HEADER_BYTES + manifestLength + Words.ALIGNMENT - 1) & -Words.ALIGNMENT;
    ByteWriter body = new ByteWriter().in("a chunk");
    Map<Integer, Map<Kind, Chunk>> chunks = writeChunks(nav, body, start);
    int islandsAt = nav.islandGraphs().isEmpty() ? 0 : start + body.position();
    nav.islandGraphs().forEach(graph -> body.bytes(graph.write(nav.tile())));
    int gridAt = 0;
    if (nav.grid() != null) {
      gridAt = start + body.position();
      body.bytes(nav.grid().write(nav.tile()));
    }
    int connectorsAt = 0;
    if (nav.connectors() != null) {
      connectorsAt = start + body.position();
      body.bytes(nav.connectors().write());
    }
    ByteWriter out = new ByteWriter().in("the header").i32(nav.version());
    out.i32(start + body.position()).u32(start).i32(Kind.values().length * chunks.size());
    out.u32(gridAt).u32(Words.uid(out, nav.tile(), nav.part())).u32(islandsAt).zeros(4);
    out.vec3f(nav.lattice().origin()).u32(connectorsAt).zeros(4);
    out.u32(HEADER_BYTES).u32(manifestLength).zeros(8);
    nav.lattice().divisors().write(out);
    out.u16(nav.lattice().weightDivisor()).u8(nav.flags()).u8(nav.islandGraphs().size()).zeros(2);
    Words.pad(out.bytes(nav.stamp()).bytes(manifest(nav.tile(), chunks)));
    return RESERVED.restore(out.bytes(body.toBytes()), nav.reserved());
  }

  private static Map<Integer, Map<Kind, Chunk>> writeChunks(Nav2 nav, ByteWriter body, int start) {
    Map<Integer, Map<Kind, Chunk>> chunks = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      for (Group group : nav.groups()) {
        byte[] payload =
            switch (kind) {
              case NODE_GRAPH -> group.nodeGraph().write(group.segments(), group.name());
              case MESH -> group.writeMesh();
              case TABLE -> group.writeTable();
              case SEGMENT_GRAPH -> group.segmentGraph().write(group.name());
            };
        Chunk chunk = new Chunk(start + body.position(), PREFIX_BYTES + payload.length);
        if (chunks.computeIfAbsent(group.id(), unseen -> new EnumMap<>(Kind.class)).put(kind, chunk)
            != null) {
          throw new NavsmithException(group.name(), "is there twice.");
        }
        body.u32(kind.code).u32(chunk.length).u32(PREFIX_BYTES);
        body.u32(Words.uid(body, nav.tile(), group.id())).bytes(payload);
      }
    }
    return chunks;
  }
}
