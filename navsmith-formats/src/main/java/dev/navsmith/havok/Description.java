package dev.navsmith.havok;

import dev.navsmith.format.Details;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What {@code info} says of a file, and what the viewer says of a face. */
final class Description {
  private Description() {}

  static Summary summary(MeshFile<HavokFile> file, Job job) {
    HavokFile document = file.document();
    Atlas atlas = new Atlas(List.of(file));
    List<Part> parts = document.variants().isEmpty() ? List.of() : atlas.parts();
    int size = document.write().length;
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("meshes", parts.size());
    parts.stream()
        .findFirst()
        .flatMap(Part::tile)
        .ifPresent(tile -> details.put("tile", tile.toString()));
    parts.stream().findFirst().ifPresent(part -> details.put("origin", part.origin()));
    details.put("edges", sum(parts, part -> part.mesh().edges().size()));
    details.put("vertices", sum(parts, part -> part.mesh().vertices().size()));
    details.put(
        "clusters", sum(parts, part -> part.graph().map(graph -> graph.nodes().size()).orElse(0)));
    details.put("faces_by_material", materials(parts));
    details.put("links_by_neighbour", neighbours(parts));
    details.put("unpacked_size", size);
    OptionalInt resourceSize = document.platform().resourceSize(size, parts.size());
    details.put(
        "resource_size",
        resourceSize.isPresent() ? resourceSize.getAsInt() : "unknown for several meshes");
    int faces = sum(parts, part -> part.mesh().faces().size());
    NavMesh mesh = MeshView.of(atlas, job);
    double area = parts.stream().mapToDouble(part -> area(part.topology())).sum();
    return new Summary(
        document.platform().toString(),
        faces,
        area,
        mesh.bounds(),
        Islands.of(mesh).count(),
        details);
  }

  /** Sums the triangles that fan out from each face's first corner, however the mesh splits it. */
  private static double area(Topology topology) {
    double twice = 0;
    for (int edge : topology.sides().toArray()) {
      Vec3 apex = topology.start(topology.face(topology.faceOf(edge)).firstEdge());
      Span side = topology.span(edge);
      twice += side.a().minus(apex).cross(side.b().minus(apex)).length();
    }
    return twice / 2;
  }

  static Function<Origin, Details> details(Atlas atlas) {
    Map<Origin, Part> byPrefix = new HashMap<>();
    atlas
        .parts()
        .forEach(part -> byPrefix.put(new Origin(part.file().label(), part.idPrefix()), part));
    return origin -> {
      int split = origin.id().indexOf(':') + 1;
      Part part = byPrefix.get(new Origin(origin.file(), origin.id().substring(0, split)));
      String number = origin.id().substring(split);
      int face = number.matches("\\d{1,9}") ? Integer.parseInt(number) : Integer.MAX_VALUE;
      return part != null
              && face < part.mesh().faces().size()
              && !part.topology().faults().containsKey(face)
          ? details(part, face)
          : Details.NONE;
    };
  }

  private static Details details(Part part, int number) {
    Face face = part.topology().face(number);
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("cluster", Integer.toString(face.cluster()));
    fields.put("material", Integer.toString(Materials.of(part.mesh(), number)));
    fields.put(
        "face data",
        part.mesh().faceData().of(number).stream()
            .map(word -> "0x" + HexFormat.of().toHexDigits(word))
            .collect(Collectors.joining(" ")));
    fields.put("edges", face.firstEdge() + "-" + (face.endEdge() - 1));
    String beyond =
        part.mesh().streamingSets().stream()
            .flatMap(
                set ->
                    set.meshConnections().stream()
                        .filter(link -> link.face() == number)
                        .map(
                            link ->
                                FieldTile.nameOf(set.oppositeUid())
                                    + " face "
                                    + link.oppositeFace()))
            .distinct()
            .collect(Collectors.joining(", "));
    if (!beyond.isEmpty()) {
      fields.put("in other tiles", beyond);
    }
    List<String> neighbours =
        part.topology()
            .neighbours(number)
            .distinct()
            .mapToObj(other -> part.idPrefix() + other)
            .toList();
    return new Details(fields, Map.of("neighbours", neighbours));
  }

  private static Map<String, Integer> materials(List<Part> parts) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    parts.stream()
        .flatMapToInt(
            part ->
                IntStream.range(0, part.mesh().faces().size())
                    .map(face -> Materials.of(part.mesh(), face)))
        .sorted()
        .forEach(material -> counts.merge(Integer.toString(material), 1, Integer::sum));
    return counts;
  }

  private static Map<String, Integer> neighbours(List<Part> parts) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    parts.stream()
        .flatMap(part -> part.mesh().streamingSets().stream())
        .sorted(Comparator.comparingInt(StreamingSet::oppositeUid))
        .forEach(
            set ->
                counts.merge(
                    FieldTile.nameOf(set.oppositeUid()),
                    set.meshConnections().size(),
                    Integer::sum));
    return counts;
  }

  private static int sum(List<Part> parts, Function<Part, Integer> count) {
    return parts.stream().map(count).reduce(0, Integer::sum);
  }
}
