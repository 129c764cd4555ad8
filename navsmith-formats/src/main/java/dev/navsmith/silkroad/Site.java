package dev.navsmith.silkroad;

import dev.navsmith.format.MeshFile;
import dev.navsmith.geometry.Vec3;

/** A region's file and its place in the world. */
record Site(MeshFile<Region> file, RegionId id) {
  /** Takes the id from the file's name, or else from its edges. With neither, it is region 0000. */
  static Site of(MeshFile<Region> file) {
    return new Site(
        file,
        RegionId.inName(file.name())
            .or(() -> file.document().globalEdges().stream().findFirst().map(Crossing::region0))
            .orElse(new RegionId(0)));
  }

  Region region() {
    return file.document();
  }

  String label() {
    return file.label();
  }

  Site with(Region other) {
    return new Site(file.with(other), id);
  }

  /** Returns the point of the world where a walker stands at the middle of a line or rectangle. */
  Vec3 middle(Rect rect) {
    double x = id.west() + rect.x0() / 2.0 + rect.x1() / 2.0;
    double z = id.south() + rect.z0() / 2.0 + rect.z1() / 2.0;
    return new Vec3(x, Ground.at(this, x, z).height(x, z), z);
  }

  Vec3 middle(int tile) {
    int x = Tiles.x(tile);
    int z = Tiles.z(tile);
    return middle(new Area(x, z, x + 1, z + 1).rect());
  }
}
