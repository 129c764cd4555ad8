package dev.navsmith.silkroad;

import static dev.navsmith.silkroad.Assets.END;
import static dev.navsmith.silkroad.Assets.LINKED;
import static dev.navsmith.silkroad.Assets.OPEN;
import static dev.navsmith.silkroad.Assets.RAILING;
import static dev.navsmith.silkroad.Assets.START;
import static dev.navsmith.silkroad.Assets.WALL;
import static dev.navsmith.silkroad.Assets.add;
import static dev.navsmith.silkroad.Assets.compound;
import static dev.navsmith.silkroad.Assets.mapInfo;
import static dev.navsmith.silkroad.Assets.object;
import static dev.navsmith.silkroad.Assets.strip;
import static dev.navsmith.silkroad.Assets.withObjects;
import static dev.navsmith.silkroad.Assets.writeIndex;

import dev.navsmith.Scaffold;
import dev.navsmith.io.Vec3f;
import dev.navsmith.silkroad.Assets.Flags;
import java.nio.file.Path;
import java.util.List;

/**
 * A small world of our own, two regions square. The south is level at height 10; the north has
 * hills, a frozen lake and a pond. Coordinates here are measured from the south-west corner.
 *
 * <ul>
 *   <li>A house of 200 by 120 stands askew at 1900,1000, across the border of two regions.
 *   <li>A bridge, 80 wide and 60 high, runs from 300,600 to 900,600 over open ground.
 *   <li>A pier of two linked objects leads from 300,1400 out over blocked tiles, to 700,1400.
 *   <li>A trigger lies around 1400,300.
 * </ul>
 */
final class Village {
  static final double GROUND = 10;
  static final float ICE_LEVEL = -5;
  static final double HOUSE_YAW = 0.5;

  private Village() {}

  /** Writes the world into the folder that is named. */
  public static void main(String[] arguments) {
    write(Path.of(arguments[0]));
  }

  /** Writes a data folder, and returns the folder of regions in it. */
  static Path write(Path data) {
    Path navmesh = data.resolve("navmesh");
    Scaffold.write(
        data.resolve("compound/house.cpd"),
        compound(
            add(
                data,
                "house",
                strip(120, new Flags(WALL, WALL, WALL), List.of(), -100, 0, 100, 0))));
    writeIndex(
        data,
        List.of(
            "Compound\\House.cpd",
            add(
                data,
                "old bridge",
                strip(
                    80,
                    new Flags(OPEN, OPEN, RAILING),
                    List.of(),
                    -300,
                    0,
                    -100,
                    60,
                    100,
                    60,
                    300,
                    0)),
            add(data, "ramp", strip(60, new Flags(OPEN, LINKED, WALL), List.of(), 0, 0, 200, 30)),
            add(data, "deck", strip(60, new Flags(LINKED, WALL, WALL), List.of(), 0, 0, 200, 0)),
            add(
                data,
                "trigger",
                strip(100, new Flags(WALL, WALL, WALL), List.of("event"), -50, 0, 50, 0))));
    List<Site> sites = Fixtures.regions(navmesh, 2, Village::isBlocked, Village::height);
    Fixtures.save(
        List.of(
            sites.get(0).with(withObjects(sites.get(0).region(), objects())),
            sites
                .get(1)
                .with(
                    withObjects(
                        sites.get(1).region(),
                        List.of(object(0, 0, new Vec3f(-20, 10, 1000), HOUSE_YAW)))),
            sites
                .get(2)
                .with(
                    sites
                        .get(2)
                        .region()
                        .withPlanes(flooded(new Planes.Level(Planes.ICE, ICE_LEVEL)))),
            sites
                .get(3)
                .with(
                    sites.get(3).region().withPlanes(flooded(new Planes.Level(Planes.WATER, 0))))));
    Scaffold.write(
        navmesh.resolve("mapinfo.mfo"),
        mapInfo(sites.stream().map(Site::id).toArray(RegionId[]::new)));
    return navmesh;
  }

  private static List<Placement> objects() {
    return List.of(
        object(0, 0, new Vec3f(1900, 10, 1000), HOUSE_YAW),
        object(1, 1, new Vec3f(600, 10, 600), 0),
        object(2, 2, new Vec3f(300, 10, 1400), 0, new Placement.Joint(3, START, END)),
        object(
            3,
            3,
            new Vec3f(500, 40, 1400),
            0,
            new Placement.Joint(2, END, START),
            Placement.Joint.UNSET),
        object(4, 4, new Vec3f(1400, 10, 300), 0));
  }

  /** The four blocks in the middle of a region. */
  private static Planes flooded(Planes.Level level) {
    return Planes.NONE.with(14, level).with(15, level).with(20, level).with(21, level);
  }

  private static boolean isBlocked(int x, int z) {
    return (x >= 20 && x < 45 && z >= 60 && z < 80) || (x >= 130 && x < 140 && z >= 20 && z < 110);
  }

  static double height(double x, double z) {
    double fromLake = Math.hypot(x % 1920 - 960, z - 2880);
    double bowl = Math.max(0, 1 - fromLake * fromLake / (300 * 300));
    double hills = Math.max(0, z - 3300) / 540 * (1.5 + Math.sin(x / 200));
    return GROUND - 50 * bowl + 60 * hills;
  }
}
