package dev.navsmith.fox;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patch;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Joins tiles into one {@link NavMesh}. A patch is a segment, and a face's id is "group:face". */
final class MeshView {
  /** The end of the name of a patch that is a segment. */
  static final Pattern PATCH_NAME = Pattern.compile("group\\d+-segment\\d+$");

  private final MeshBuilder out = NavMesh.builder(Frame.Y_UP);
  private final Map<Integer, List<String>> tags = new HashMap<>();

  /** For side k of face f, entry 4f + k holds three times its polygon, plus its edge there. */
  private final Map<GroupView, int[]> edges = new HashMap<>();

  private MeshView() {}

  static NavMesh of(Atlas atlas, Job job) {
    MeshView view = new MeshView();
    List<Seam> seams = new ArrayList<>();
    for (Tile tile : atlas.tiles) {
      List<Seam> own = atlas.seams(tile);
      seams.addAll(own);
      tile.groups.forEach(group -> view.addFaces(group, own));
      int broken = view.joinFaces(tile);
      if (broken > 0) {
        job.note(
            tile.main().label()
                + ": left out "
                + Numbers.count(broken, "way")
                + " between faces that do not meet. Run check on it.");
      }
    }
    for (Seam seam : seams) {
      for (Seam.Crossing crossing : seam.crossings()) {
        int from = view.edge(crossing.from());
        int to = view.edge(crossing.to());
        view.out.portal(
            from / 3,
            from % 3,
            to / 3,
            onSeam(crossing.low(), List.of(seam)),
            onSeam(crossing.high(), List.of(seam)));
      }
    }
    return view.out.build();
  }

  private void addFaces(GroupView group, List<Seam> seams) {
    Lattice.requireUsable(group.file);
    int[] own = new int[4 * group.faces.length];
    edges.put(group, own);
    String label = group.file.label();
    for (int number = 0; number < group.segmentCount(); number++) {
      Segment segment = group.segment(number);
      out.patch(new Patch(label, "group" + group.id + "-segment" + number, group.id + ":"));
      out.tags(tags.computeIfAbsent(segment.attributes(), Attributes::tags));
      int[] vertices = new int[segment.vertices().size()];
      for (int i = 0; i < vertices.length; i++) {
        vertices[i] = out.vertex(onSeam(group.lattice.position(segment.vertices().get(i)), seams));
      }
      for (int face = group.firstFace[number]; face < group.firstFace[number + 1]; face++) {
        addFace(group, face, vertices, own);
      }
    }
  }

  /** Adds a face as one or two triangles, turned up if need be. */
  private void addFace(GroupView group, int face, int[] vertices, int[] own) {
    int[] corners = group.faces[face].corners();
    int[][] triangles =
        group.faces[face].triangles(group.segment(group.segmentOf[face]).vertices());
    for (int i = 0; i < triangles.length; i++) {
      int[] at = triangles[i];
      boolean down =
          Point.facesDown(
              group.corner(face, at[0]), group.corner(face, at[1]), group.corner(face, at[2]));
      int first = vertices[corners[at[down ? 2 : 0]]];
      int last = vertices[corners[at[down ? 0 : 2]]];
      int polygon = out.polygon(face, first, vertices[corners[at[1]]], last);
      own[4 * face + at[0]] = 3 * polygon + (down ? 1 : 0);
      own[4 * face + at[1]] = 3 * polygon + (down ? 0 : 1);
      if (triangles.length == 1) {
        own[4 * face + at[2]] = 3 * polygon + 2;
      } else {
        out.portal(polygon, 2, i == 0 ? polygon + 1 : polygon - 1);
      }
    }
  }

  /** Opens the sides within a tile, and returns the number of those that lead nowhere. */
  private int joinFaces(Tile tile) {
    int broken = 0;
    for (GroupView group : tile.groups) {
      for (int face = 0; face < group.faces.length; face++) {
        for (int index = 0; index < group.faces[face].sides(); index++) {
          Side side = new Side(group, face, index);
          Side opposite = tile.opposite(side);
          if (opposite != null) {
            int from = edge(side);
            out.portal(from / 3, from % 3, edge(opposite) / 3);
          } else if (tile.dangles(side)) {
            broken++;
          }
        }
      }
    }
    return broken;
  }

  private int edge(Side side) {
    return Objects.requireNonNull(edges.get(side.group()))[4 * side.face() + side.index()];
  }

  /**
   * Puts a position that is within rounding of a far border exactly on it, where the neighbour's
   * own vertices lie.
   */
  private static Vec3 onSeam(Vec3 position, List<Seam> seams) {
    Vec3 result = position;
    for (int i = 0; i < seams.size(); i++) {
      Tile neighbour = seams.get(i).neighbour();
      if (neighbour != null && seams.get(i).number() > seams.get(i).tile().nav().tile()) {
        Rim rim = seams.get(i).rim();
        Vec3f origin = neighbour.nav().lattice().origin();
        Point divisors = seams.get(i).tile().nav().lattice().divisors();
        if (rim == Rim.HIGH_X && Math.abs(result.x() - origin.x()) * divisors.x() < 0.99) {
          result = new Vec3(origin.x(), result.y(), result.z());
        } else if (rim == Rim.HIGH_Z && Math.abs(result.z() - origin.z()) * divisors.z() < 0.99) {
          result = new Vec3(result.x(), result.y(), origin.z());
        }
      }
    }
    return result;
  }
}
