package dev.navsmith.havok;

import dev.navsmith.format.MeshFile;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Folder;
import dev.navsmith.job.Job;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The meshes of the files that were opened together, and which of them are neighbours.
 *
 * <p>Every map numbers its tiles alike, so a map is told by its folder's name. Where two files of
 * such folders are the same tile, as in a mod for both consoles, each folder and console stands
 * alone. A tile that is there twice even then has no neighbours.
 */
final class Atlas {
  private final List<MeshFile<HavokFile>> files;
  private final List<List<Part>> partsByFile;
  private final Map<Part, List<Seam>> seams = new HashMap<>();
  private final Map<Part, Part> twins = new HashMap<>();

  Atlas(List<MeshFile<HavokFile>> files) {
    this.files = files;
    partsByFile = files.stream().map(Part::of).toList();
    List<Part> tiles = parts().stream().filter(part -> part.tile().isPresent()).toList();
    for (List<Part> named :
        grouped(tiles, part -> Disk.name(folder(part)).toLowerCase(Locale.ROOT))) {
      if (grouped(named, Part::uid).size() == named.size()) {
        join(named);
      } else {
        grouped(named, part -> List.of(folder(part), part.file().document().platform()))
            .forEach(this::join);
      }
    }
  }

  List<Part> parts() {
    return partsByFile.stream().flatMap(List::stream).toList();
  }

  /** Returns the meshes of each file. Threads may work on different files at once. */
  List<List<Part>> partsByFile() {
    return partsByFile;
  }

  /** Returns the seams from a tile to those of its neighbours that were opened. */
  List<Seam> seams(Part part) {
    return seams.getOrDefault(part, List.of());
  }

  Optional<Seam> seam(Part part, int neighbour) {
    return seams(part).stream().filter(seam -> seam.far().uid() == neighbour).findFirst();
  }

  /** Returns each seam from one of its two sides. */
  List<Seam> seams() {
    return parts().stream()
        .flatMap(part -> seams(part).stream())
        .filter(seam -> seam.near().uid() < seam.far().uid())
        .toList();
  }

  /** Returns another file of the same folder that is the same tile. */
  Optional<Part> twin(Part part) {
    return Optional.ofNullable(twins.get(part));
  }

  /**
   * Returns the files as their parts are now. One that has lost its last face is the empty file.
   */
  List<MeshFile<HavokFile>> files() {
    return IntStream.range(0, files.size())
        .mapToObj(i -> stored(files.get(i), partsByFile.get(i)))
        .toList();
  }

  /**
   * Names the neighbours that were not opened, but whose links into a changed tile are now stale.
   */
  void noteAbsentNeighbours(Job job) {
    for (int i = 0; i < files.size(); i++) {
      List<Part> before = Part.of(files.get(i));
      for (int k = 0; k < before.size(); k++) {
        Part part = partsByFile.get(i).get(k);
        Map<Integer, List<Object>> now = linksByNeighbour(part);
        List<String> stale = new ArrayList<>();
        linksByNeighbour(before.get(k))
            .forEach(
                (uid, links) -> {
                  if (seam(part, uid).isEmpty()
                      && !links.equals(now.getOrDefault(uid, List.of()))) {
                    stale.add(FieldTile.nameOf(uid));
                  }
                });
        if (!stale.isEmpty()) {
          job.note(
              part.file().label()
                  + ": these neighbours must change too, but were not given: "
                  + String.join(", ", stale)
                  + ". Their links into this tile are now stale. Put them into the same folder and run repair on it.");
        }
      }
    }
  }

  private static Map<Integer, List<Object>> linksByNeighbour(Part part) {
    Map<Integer, List<Object>> links = new TreeMap<>();
    for (List<StreamingSet> sets : List.of(part.mesh().streamingSets(), part.graphSets())) {
      for (StreamingSet set : sets) {
        List<Object> same = links.computeIfAbsent(set.oppositeUid(), uid -> new ArrayList<>());
        same.addAll(set.meshConnections());
        same.addAll(set.graphConnections());
      }
    }
    return links;
  }

  private static MeshFile<HavokFile> stored(MeshFile<HavokFile> file, List<Part> parts) {
    List<Variant> before = file.document().variants();
    List<Variant> variants = new ArrayList<>(before);
    parts.forEach(part -> part.storeIn(variants));
    if (variants.equals(before)) {
      return file;
    }
    return file.with(
        file.document().with(hasFaces(before) && !hasFaces(variants) ? List.of() : variants));
  }

  private static boolean hasFaces(List<Variant> variants) {
    return variants.stream()
        .map(Variant::navMesh)
        .anyMatch(mesh -> mesh != null && !mesh.faces().isEmpty());
  }

  private void join(List<Part> map) {
    Map<Integer, Part> byUid = new HashMap<>();
    for (List<Part> same : grouped(map, Part::uid)) {
      if (same.size() == 1) {
        byUid.put(same.get(0).uid(), same.get(0));
      }
      same.stream().skip(1).forEach(later -> twins.put(later, same.get(0)));
    }
    for (Part part : byUid.values()) {
      seams.put(
          part,
          part.tile().orElseThrow().neighbours().stream()
              .flatMap(tile -> Stream.ofNullable(byUid.get(tile.uid())))
              .map(other -> new Seam(part, other))
              .toList());
    }
  }

  private static Path folder(Part part) {
    return Folder.around(part.file().path());
  }

  private static Collection<List<Part>> grouped(List<Part> parts, Function<Part, Object> key) {
    return parts.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
