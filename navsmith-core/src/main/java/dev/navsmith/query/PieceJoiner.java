package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.MeshBuilder;
import java.util.List;

/** Opens the portals among the pieces into which a mesh's polygons were cut. */
final class PieceJoiner {
  private final Gates gates;
  private final List<Convex> pieces;
  private final int[] firstPiece;
  private final MeshBuilder out;

  /** The pieces are polygons of {@code out} already, under their positions in the list. */
  PieceJoiner(Gates gates, List<Convex> pieces, int[] firstPiece, MeshBuilder out) {
    this.gates = gates;
    this.pieces = pieces;
    this.firstPiece = firstPiece;
    this.out = out;
  }

  void join() {
    for (int polygon = 0; polygon + 1 < firstPiece.length; polygon++) {
      for (int piece = firstPiece[polygon]; piece < firstPiece[polygon + 1]; piece++) {
        for (int edge = 0; edge < pieces.get(piece).size(); edge++) {
          if (pieces.get(piece).corner(edge).edge() == Convex.CUT) {
            joinAcrossCut(polygon, piece, edge);
          } else {
            joinThroughGates(polygon, piece, edge);
          }
        }
      }
    }
  }

  /** Opens a cut, both ways, to the later pieces of the same polygon that lie along it. */
  private void joinAcrossCut(int polygon, int piece, int edge) {
    Convex.Corner a = pieces.get(piece).corner(edge);
    Convex.Corner b = pieces.get(piece).corner(edge + 1);
    double length = Plane.distance(a.x(), a.y(), b.x(), b.y());
    for (int other = piece + 1; other < firstPiece[polygon + 1]; other++) {
      for (int otherEdge = 0; otherEdge < pieces.get(other).size(); otherEdge++) {
        Convex.Corner c = pieces.get(other).corner(otherEdge + 1);
        Convex.Corner d = pieces.get(other).corner(otherEdge);
        double atC = (c.x() - a.x()) * (b.x() - a.x()) + (c.y() - a.y()) * (b.y() - a.y());
        double atD = (d.x() - a.x()) * (b.x() - a.x()) + (d.y() - a.y()) * (b.y() - a.y());
        Convex.Corner from = atC > 0 ? c : a;
        Convex.Corner to = atD < length * length ? d : b;
        if (d.edge() == Convex.CUT
            && Math.min(atD, length * length) - Math.max(atC, 0) > gates.tolerance * length
            && liesOn(from, a, b, c, d)
            && liesOn(to, a, b, c, d)) {
          out.portal(piece, edge, other, point(from.x(), from.y()), point(to.x(), to.y()));
          out.portal(other, otherEdge, piece, point(from.x(), from.y()), point(to.x(), to.y()));
        }
      }
    }
  }

  private boolean liesOn(
      Convex.Corner p, Convex.Corner a, Convex.Corner b, Convex.Corner c, Convex.Corner d) {
    return Plane.distanceToSegment(a.x(), a.y(), b.x(), b.y(), p.x(), p.y()) <= gates.tolerance
        && Plane.distanceToSegment(c.x(), c.y(), d.x(), d.y(), p.x(), p.y()) <= gates.tolerance;
  }

  private void joinThroughGates(int polygon, int piece, int edge) {
    for (int gate = gates.first[polygon]; gate < gates.first[polygon + 1]; gate++) {
      double[] own = {0, 1};
      if (gates.edge[gate] != pieces.get(piece).corner(edge).edge() || !narrow(gate, piece, own)) {
        continue;
      }
      int target = gates.target[gate];
      double width = gates.width(gate);
      for (int other = firstPiece[target]; other < firstPiece[target + 1]; other++) {
        double[] range = own.clone();
        if (narrow(gate, other, range)
            && (range[1] - range[0] == 1 || (range[1] - range[0]) * width > gates.tolerance)) {
          out.portal(
              piece,
              edge,
              other,
              point(gates.x(gate, range[0]), gates.y(gate, range[0])),
              point(gates.x(gate, range[1]), gates.y(gate, range[1])));
        }
      }
    }
  }

  /**
   * Narrows a range of a gate to what the cuts of a piece leave, and says whether they leave any.
   */
  private boolean narrow(int gate, int number, double[] range) {
    Convex piece = pieces.get(number);
    for (int edge = 0; edge < piece.size(); edge++) {
      if (piece.corner(edge).edge() == Convex.CUT) {
        double atA = piece.inside(edge, gates.x(gate, 0), gates.y(gate, 0));
        double atB = piece.inside(edge, gates.x(gate, 1), gates.y(gate, 1));
        if (!Ranges.keepPositive(rounded(atA), rounded(atB), range)) {
          return false;
        }
      }
    }
    return true;
  }

  private double rounded(double distance) {
    return Math.abs(distance) <= gates.tolerance / 10 ? 0 : distance;
  }

  private Vec3 point(double x, double y) {
    return gates.mesh.frame().fromPlan(x, y, 0);
  }
}
