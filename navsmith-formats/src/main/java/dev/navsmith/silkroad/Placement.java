package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import java.util.List;

/**
 * An object with a collision mesh. It is listed in every region that it reaches into.
 *
 * @param asset its entry in object.ifo
 * @param position measured from this file's region, whichever owns it
 * @param uid its number in the owning region
 */
record Placement(
    long asset,
    Vec3f position,
    int kind,
    float yaw,
    int uid,
    int unknown,
    int big,
    int structure,
    RegionId owner,
    List<Joint> links) {
  static final int LEAST_BYTES = 32;

  static Placement read(ByteReader in) {
    return new Placement(
        in.u32(),
        in.vec3f(),
        in.i16(),
        in.f32(),
        in.u16(),
        in.u16(),
        in.u8(),
        in.u8(),
        new RegionId(in.u16()),
        in.list(in.u16(), Joint.BYTES, "links of an object", Joint::read));
  }

  void write(ByteWriter out) {
    out.u32(asset).vec3f(position).i16(kind).f32(yaw).u16(uid).u16(unknown);
    out.u8(big).u8(structure).u16(owner.value()).u16(links.size());
    links.forEach(link -> link.write(out));
  }

  /** Returns what all copies of this object share and no other has, such as "61a8/1025". */
  String identity() {
    return owner + "/" + uid;
  }

  Placement withLinks(List<Joint> other) {
    return new Placement(asset, position, kind, yaw, uid, unknown, big, structure, owner, other);
  }

  /** A link: a walker who leaves by an outline edge goes on at one of another object. */
  record Joint(int otherObject, int otherEdge, int edge) {
    static final int BYTES = 6;
    private static final int NONE = 0xFFFF;
    static final Joint UNSET = new Joint(NONE, NONE, NONE);

    static Joint read(ByteReader in) {
      return new Joint(in.u16(), in.u16(), in.u16());
    }

    void write(ByteWriter out) {
      out.u16(otherObject).u16(otherEdge).u16(edge);
    }

    boolean isSet() {
      return otherObject != NONE && otherEdge != NONE && edge != NONE;
    }
  }
}
