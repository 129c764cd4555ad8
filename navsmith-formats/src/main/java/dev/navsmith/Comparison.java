package dev.navsmith;

import dev.navsmith.diff.Change;
import dev.navsmith.diff.MeshDiff;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import java.util.List;
import java.util.OptionalDouble;

/** How two worlds differ: in their meshes, and in whatever else their files hold. Immutable. */
public final class Comparison {
  /** Across formats, so much of the area may be lost to rounding. */
  private static final double AREA_ROUNDING = 0.001;

  private final MeshDiff mesh;
  private final boolean sameFormat;
  private final List<String> otherData;

  private Comparison(MeshDiff mesh, boolean sameFormat, List<String> otherData) {
    this.mesh = mesh;
    this.sameFormat = sameFormat;
    this.otherData = otherData;
  }

  static Comparison of(World before, World after, OptionalDouble tolerance) {
    boolean sameFormat = before.format().equals(after.format());
    World leader =
        before.fileSet().game().isEmpty() && after.fileSet().game().isPresent() ? after : before;
    boolean realSize = before.hasUnit() && after.hasUnit();
    Frame frame = leader.mesh().frame();
    MeshDiff mesh =
        MeshDiff.of(
            place(before.mesh(), frame, realSize),
            place(after.mesh(), frame, realSize),
            sameFormat,
            tolerance);
    boolean onlyOtherData = sameFormat && mesh.changes().isEmpty();
    return new Comparison(
        mesh,
        sameFormat,
        onlyOtherData ? OtherData.differences(before.fileSet(), after.fileSet()) : List.of());
  }

  /** Returns what changed in the mesh. If only one world is a game's, it gives the coordinates. */
  public MeshDiff mesh() {
    return mesh;
  }

  /**
   * Returns a sentence for each file that differs although the meshes are equal and of one format.
   * If the meshes differ, there are none.
   */
  public List<String> otherData() {
    return otherData;
  }

  /**
   * Says whether nothing differs. Across formats, ground that is only cut otherwise is the same.
   */
  public boolean isSame() {
    if (sameFormat) {
      return mesh.changes().isEmpty() && otherData.isEmpty();
    }
    double area = mesh.before().planArea();
    return mesh.changes().isEmpty()
        || (mesh.changes(Change.Kind.RECUT).size() == mesh.changes().size()
            && Math.abs(mesh.after().planArea() - area) <= AREA_ROUNDING * area);
  }

  /** Returns a summary for people, which fits on one screen however much has changed. */
  public List<String> summary() {
    return DiffSummary.of(this);
  }

  private static NavMesh place(NavMesh mesh, Frame frame, boolean realSize) {
    return realSize || mesh.frame().equals(frame)
        ? mesh.in(frame)
        : mesh.transformed(frame, 1, Vec3.ZERO);
  }
}
