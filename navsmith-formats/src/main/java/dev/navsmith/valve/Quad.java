package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.List;

/**
 * The shape of an area: a rectangle along the axes, with a height at each corner.
 *
 * @param west the least x
 * @param north the least y
 */
record Quad(
    float west,
    float north,
    float east,
    float south,
    float northWestZ,
    float northEastZ,
    float southEastZ,
    float southWestZ) {
  private static final float FLAT = 0.05f;

  static Quad read(ByteReader in) {
    float west = in.f32();
    float north = in.f32();
    float northWestZ = in.f32();
    float east = in.f32();
    float south = in.f32();
    float southEastZ = in.f32();
    return new Quad(west, north, east, south, northWestZ, in.f32(), southEastZ, in.f32());
  }

  void write(ByteWriter out) {
    out.f32(west).f32(north).f32(northWestZ);
    out.f32(east).f32(south).f32(southEastZ);
    out.f32(northEastZ).f32(southWestZ);
  }

  boolean isFinite() {
    return Double.isFinite(
        (double) west + north + east + south + northWestZ + northEastZ + southEastZ + southWestZ);
  }

  boolean hasArea() {
    return west < east && north < south;
  }

  /** Says whether Left 4 Dead 2 would flag the area as mostly flat. */
  boolean isMostlyFlat() {
    return Math.abs(northEastZ - southEastZ) <= FLAT && Math.abs(southWestZ - southEastZ) <= FLAT;
  }

  /**
   * Returns the same ground with west before east and north before south, as real files do not
   * always have it.
   */
  Quad ordered() {
    if (west > east) {
      return new Quad(east, north, west, south, northEastZ, northWestZ, southWestZ, southEastZ)
          .ordered();
    }
    return north > south
        ? new Quad(west, south, east, north, southWestZ, southEastZ, northEastZ, northWestZ)
        : this;
  }

  /** Returns NW, NE, SE and SW. That is counter-clockwise, and side k follows corner k. */
  List<Vec3> corners() {
    return List.of(
        new Vec3(west, north, northWestZ),
        new Vec3(east, north, northEastZ),
        new Vec3(east, south, southEastZ),
        new Vec3(west, south, southWestZ));
  }

  /** Returns the centre as the engine takes it, from the NW and SE corners alone. */
  Vec3 centre() {
    return new Vec3(west, north, northWestZ).towards(new Vec3(east, south, southEastZ), 0.5);
  }

  /** Returns the point of the ground that is nearest in plan to a point. */
  Vec3 nearest(Vec3 point) {
    double x = Math.max(west, Math.min(east, point.x()));
    double y = Math.max(north, Math.min(south, point.y()));
    double u = west < east ? (x - west) / ((double) east - west) : 0;
    double v = north < south ? (y - north) / ((double) south - north) : 0;
    double northZ = northWestZ + u * ((double) northEastZ - northWestZ);
    double southZ = southWestZ + u * ((double) southEastZ - southWestZ);
    return new Vec3(x, y, northZ + v * (southZ - northZ));
  }

  /** Returns the x or y at which a side lies. */
  double edge(Side side) {
    return switch (side) {
      case NORTH -> north;
      case EAST -> east;
      case SOUTH -> south;
      case WEST -> west;
    };
  }

  /** Returns the least x or y along a side. */
  double start(Side side) {
    return side.runsAlongX() ? west : north;
  }

  /** Returns the greatest x or y along a side. */
  double end(Side side) {
    return side.runsAlongX() ? east : south;
  }

  /** Returns the point of a side that is nearest to an x or y along it. */
  Vec3 on(Side side, double along) {
    return nearest(
        side.runsAlongX() ? new Vec3(along, edge(side), 0) : new Vec3(edge(side), along, 0));
  }

  /** Returns the middle of the stretch of a side that faces another area. */
  Vec3 exit(Side side, Quad other) {
    return on(
        side,
        (Math.max(start(side), other.start(side)) + Math.min(end(side), other.end(side))) / 2);
  }

  /** Returns how far beyond a side another area starts; less than 0 if it starts before. */
  double gap(Side side, Quad other) {
    double offset = other.edge(side.opposite()) - edge(side);
    return side == Side.EAST || side == Side.SOUTH ? offset : -offset;
  }

  /** Returns the side on which another area lies. */
  Side sideFacing(Quad other) {
    Side inX = gap(Side.EAST, other) >= gap(Side.WEST, other) ? Side.EAST : Side.WEST;
    Side inY = gap(Side.SOUTH, other) >= gap(Side.NORTH, other) ? Side.SOUTH : Side.NORTH;
    return gap(inX, other) >= gap(inY, other) ? inX : inY;
  }

  Quad moved(Vec3 by) {
    return new Quad(
        Shift.of(west, by.x()),
        Shift.of(north, by.y()),
        Shift.of(east, by.x()),
        Shift.of(south, by.y()),
        Shift.of(northWestZ, by.z()),
        Shift.of(northEastZ, by.z()),
        Shift.of(southEastZ, by.z()),
        Shift.of(southWestZ, by.z()));
  }
}
