package dev.navsmith.valve;

import dev.navsmith.Scaffold;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Findings;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.Job;
import dev.navsmith.json.JsonForm;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.testkit.Corpus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small documents for tests, and the ways into the library. */
final class Samples {
  static final ValveFormat FORMAT = new ValveFormat();

  private Samples() {}

  static List<Layout> layouts() {
    return IntStream.rangeClosed(1, 16)
        .boxed()
        .flatMap(version -> Layout.of(version).stream())
        .toList();
  }

  static Quad flat(float west, float north, float east, float south, float z) {
    return new Quad(west, north, east, south, z, z, z, z);
  }

  /** Returns a file of unconnected areas, with ids from 1. */
  static SourceFile of(Layout layout, Quad... shapes) {
    SourceDraft file = new SourceDraft(layout);
    file.areas =
        IntStream.range(0, shapes.length)
            .mapToObj(i -> new AreaDraft(i + 1, List.of(), shapes[i]).build())
            .toList();
    file.changeAreas(
        area -> {
          area.setFlags(List.of(), layout);
          area.fitTo(layout);
        });
    file.analyzed = 1;
    file.fitTo(layout);
    return file.build();
  }

  /** Returns squares of 100 that run east, each connected both ways to the next. It has no flaw. */
  static SourceFile row(Layout layout, int count) {
    Quad[] shapes =
        IntStream.range(0, count)
            .mapToObj(i -> flat(100 * i, 0, 100 * i + 100, 100, 0))
            .toArray(Quad[]::new);
    SourceFile file = of(layout, shapes);
    for (int id = 1; id < count; id++) {
      file = connect(connect(file, id, Side.EAST, id + 1), id + 1, Side.WEST, id);
    }
    return file;
  }

  static SourceFile row(Game game) {
    return row(game.layout(), 4);
  }

  static SourceFile connect(SourceFile file, int from, Side side, int to) {
    return change(
        file,
        from,
        area -> {
          Connections old = area.connections;
          area.connections =
              Connections.of(each -> each == side ? Ids.plus(old.on(each), to) : old.on(each));
        });
  }

  static SourceFile change(SourceFile file, int id, Consumer<AreaDraft> change) {
    return file.with(
        draft ->
            draft.areas =
                file.areas().stream()
                    .map(area -> area.id() == id ? area.with(change) : area)
                    .toList());
  }

  static Area area(SourceFile file, int id) {
    return file.areas().get(file.areaIds().find(id));
  }

  static Ladder ladder(int id, int bottom, int top) {
    return new Ladder(
        id,
        20,
        new Vec3f(100, 50, 200),
        new Vec3f(100, 50, 0),
        200,
        3,
        null,
        top,
        0,
        0,
        0,
        bottom,
        null,
        null);
  }

  static Visibility sight(int inherits, int... targetsAndKinds) {
    short[] kinds = new short[targetsAndKinds.length / 2];
    int[] targets = new int[kinds.length];
    for (int i = 0; i < kinds.length; i++) {
      targets[i] = targetsAndKinds[2 * i];
      kinds[i] = (short) targetsAndKinds[2 * i + 1];
    }
    return new Visibility(targets, kinds, inherits);
  }

  /** Returns a sound file that has random values in every field of its layout. */
  static SourceFile random(Layout layout, Random random) {
    int count = 2 + random.nextInt(6);
    int[] spots = {0};
    return row(layout, count)
        .with(
            file -> {
              file.changeAreas(area -> fill(area, layout, count, spots, random));
              if (layout.hasPlaces()) {
                file.setPlaces(
                    IntStream.range(0, count)
                        .mapToObj(i -> List.of("", "Mid", "Café").get(random.nextInt(3)))
                        .toList(),
                    Set.of());
              }
              if (layout.hasLadders()) {
                file.ladders =
                    List.of(
                        new Ladder(
                            7,
                            20,
                            point(random),
                            point(random),
                            random.nextFloat(),
                            1,
                            layout.version() == 6 ? 1 : null,
                            2,
                            0,
                            0,
                            0,
                            1,
                            null,
                            null));
              }
              file.mapSize = layout.hasMapSize() ? Integer.toUnsignedLong(random.nextInt()) : null;
              file.left4Dead =
                  layout.isLeft4Dead()
                      ? new SourceFile.Left4Dead("urban", List.of("fog"), random.nextFloat())
                      : null;
            });
  }

  private static void fill(AreaDraft area, Layout layout, int count, int[] spots, Random random) {
    area.setFlags(
        layout.flagFields().stream()
            .flatMap(field -> field.known().stream())
            .filter(flag -> random.nextInt(4) == 0)
            .toList(),
        layout);
    area.hidingSpots =
        IntStream.range(0, 1 + random.nextInt(2))
            .mapToObj(
                i ->
                    layout.hasSpotIds()
                        ? new HidingSpot(spots[0]++, point(random), List.of("in-cover"))
                        : new HidingSpot(0, point(random), List.of()))
            .toList();
    if (layout.hasApproaches()) {
      area.approaches =
          List.of(new Approach(1 + random.nextInt(count), 1, random.nextInt(8), 0, 1));
    }
    if (area.id > 1 && area.id < count && layout.hasOldEncounters()) {
      area.oldEncounters =
          List.of(
              new OldEncounter(
                  area.id - 1,
                  area.id + 1,
                  point(random),
                  point(random),
                  List.of(new OldEncounter.Sighting(point(random), 0.5f))));
    } else if (area.id > 1 && area.id < count) {
      area.encounters =
          List.of(
              new Encounter(
                  area.id - 1,
                  3,
                  area.id + 1,
                  1,
                  new int[] {0, spots[0] - 1},
                  new int[] {random.nextInt(256), 255}));
    }
    area.laddersUp = layout.hasLadderLists() && area.id == 1 ? new int[] {7} : Fields.NO_IDS;
    area.laddersDown = layout.hasLadderLists() && area.id == 2 ? new int[] {7} : Fields.NO_IDS;
    area.occupyTimes = new Area.OccupyTimes(random.nextFloat(), -0f);
    area.light = new Area.Light(random.nextFloat(), 1, 0, Float.intBitsToFloat(0x7fc00123));
    int first = layout.seesByPosition() ? 0 : 1;
    area.visibility =
        sight(
            area.id > 1 && random.nextBoolean() ? 1 : 0,
            first + random.nextInt(count),
            random.nextInt(4),
            first + random.nextInt(count),
            3);
    area.fitTo(layout);
  }

  private static Vec3f point(Random random) {
    return new Vec3f(100 * random.nextFloat(), 100 * random.nextFloat(), random.nextFloat());
  }

  static MeshFile<NavFile> named(NavFile file) {
    return new MeshFile<>(Path.of("map.nav"), file);
  }

  static NavMesh mesh(NavFile file) {
    return FORMAT.mesh(List.of(named(file)), Options.defaults());
  }

  static List<Finding> check(NavFile file, Options options) {
    Findings findings = new Findings();
    FORMAT.check(List.of(named(file)), options, findings);
    return findings.toList();
  }

  static Set<String> codes(NavFile file) {
    return check(file, Options.defaults()).stream()
        .map(Finding::code)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Converts a file, and returns the result as it reads back. */
  static SourceFile convert(NavFile file, Game game, Options options) {
    return (SourceFile) NavFile.read(FORMAT.convert(named(file), game.id(), options).toBytes());
  }

  static NavFile throughJson(NavFile file) {
    return JsonForm.open(JsonForm.write("nav", file), Job.standard()).document(NavFile.class);
  }

  /** Returns the ids that each area sees, by its id. */
  static Map<Integer, List<Integer>> sights(SourceFile file) {
    AreaGraph graph = new AreaGraph(file);
    Map<Integer, List<Integer>> sights = new TreeMap<>();
    for (int i = 0; i < file.areas().size(); i++) {
      sights.put(graph.area(i).id(), Arrays.stream(graph.sees(i)).boxed().toList());
    }
    return sights;
  }

  static SourceFile read(Path path) {
    return (SourceFile) NavFile.read(Scaffold.bytes(path));
  }

  /** Returns the loose GoldSrc and Source files of the corpus. */
  static List<Path> sourceCorpus() {
    return Corpus.files("valve", ".nav").stream()
        .filter(path -> !path.getParent().endsWith("source2"))
        .toList();
  }
}
