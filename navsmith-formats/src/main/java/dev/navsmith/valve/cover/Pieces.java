package dev.navsmith.valve.cover;

import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import java.util.Arrays;

/**
 * The polygons of a mesh, cut on a square grid. A piece is only a number: those of one polygon run
 * by row and then by column. Every polygon has at least one.
 */
final class Pieces {
  /** A polygon that reaches no further than this into a square is not in it. */
  private static final double GRAZE = 1e-3;

  final NavMesh mesh;
  final double grid;

  /**
   * For each polygon: its first row on the grid, and where its strips start. A strip is its part of
   * a row.
   */
  private final int[] firstRow;

  private final int[] firstStrip;

  /** For each strip: its first column on the grid, and its first piece. */
  private final IntList firstColumn = new IntList();

  private final IntList firstPiece = new IntList();

  /** A stretch of x or y. */
  record Span(double least, double most) {}

  interface Visitor {
    /** Visits a piece. {@code xs} is the stretch of its whole strip. */
    void visit(int piece, int polygon, int column, int row, Span xs);
  }

  interface Contact {
    /** Says that one can walk from a piece into another, and perhaps back. */
    void touch(int from, int to, boolean bothWays);
  }

  Pieces(NavMesh mesh, double grid, Job job) {
    this.mesh = mesh;
    this.grid = grid;
    firstRow = new int[mesh.polygonCount()];
    firstStrip = new int[mesh.polygonCount() + 1];
    int count = 0;
    for (int polygon = 0; polygon < firstRow.length; polygon++) {
      Span ys = extent(polygon, false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      firstRow[polygon] = first(ys);
      for (int row = first(ys); row <= last(ys); row++) {
        Span xs = strip(polygon, row);
        firstColumn.add(first(xs));
        firstPiece.add(count);
        count += last(xs) - first(xs) + 1;
      }
      firstStrip[polygon + 1] = firstColumn.size();
      job.require(Limit.TRIANGLES, 2.0 * count, "The mesh, cut on the grid of areas,");
    }
    firstPiece.add(count);
  }

  int count() {
    return firstPiece.get(firstPiece.size() - 1);
  }

  /** Returns the piece of a polygon at a point, or the one next to it for a point on the border. */
  int at(int polygon, double x, double y) {
    return inSquare(polygon, (int) Math.floor(x / grid), (int) Math.floor(y / grid));
  }

  void forEach(Visitor visitor) {
    for (int polygon = 0; polygon < firstRow.length; polygon++) {
      for (int strip = firstStrip[polygon]; strip < firstStrip[polygon + 1]; strip++) {
        int row = firstRow[polygon] + strip - firstStrip[polygon];
        Span xs = strip(polygon, row);
        for (int piece = firstPiece.get(strip); piece < firstPiece.get(strip + 1); piece++) {
          visitor.visit(
              piece, polygon, firstColumn.get(strip) + piece - firstPiece.get(strip), row, xs);
        }
      }
    }
  }

  /**
   * Visits the pieces that meet within a polygon or across a portal. A pair may come more than
   * once.
   */
  void forEachContact(Contact contact) {
    for (int polygon = 0; polygon < firstRow.length; polygon++) {
      for (int strip = firstStrip[polygon]; strip < firstStrip[polygon + 1]; strip++) {
        for (int piece = firstPiece.get(strip) + 1; piece < firstPiece.get(strip + 1); piece++) {
          contact.touch(piece - 1, piece, true);
        }
        if (strip > firstStrip[polygon]) {
          betweenRows(polygon, firstRow[polygon] + strip - firstStrip[polygon], contact);
        }
      }
      for (int portal = mesh.portals().first(polygon);
          portal < mesh.portals().end(polygon);
          portal++) {
        across(polygon, portal, contact);
      }
    }
  }

  /**
   * Returns the stretch of x that a polygon has between two values of y, or the other way round.
   */
  Span extent(int polygon, boolean ofX, double from, double to) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int edge = 0; edge < mesh.cornerCount(polygon); edge++) {
      int a = mesh.vertex(polygon, edge);
      int b = mesh.vertex(polygon, edge + 1);
      double acrossA = coordinate(a, !ofX);
      double acrossB = coordinate(b, !ofX);
      if (Math.max(acrossA, acrossB) >= from && Math.min(acrossA, acrossB) <= to) {
        double start = coordinate(a, ofX);
        double end = coordinate(b, ofX);
        double slope = acrossA == acrossB ? 0 : (end - start) / (acrossB - acrossA);
        start += slope * (Math.max(from, Math.min(to, acrossA)) - acrossA);
        end += slope * (Math.max(from, Math.min(to, acrossB)) - acrossB);
        least = Math.min(least, Math.min(start, end));
        most = Math.max(most, Math.max(start, end));
      }
    }
    return new Span(least, most);
  }

  private void betweenRows(int polygon, int row, Contact contact) {
    Span xs = extent(polygon, true, row * grid, row * grid);
    for (int column = first(xs); column <= last(xs); column++) {
      contact.touch(inSquare(polygon, column, row - 1), inSquare(polygon, column, row), true);
    }
  }

  /** Visits the two pieces beside each stretch into which the grid cuts a portal. */
  private void across(int polygon, int portal, Contact contact) {
    Portals portals = mesh.portals();
    int target = portals.target(portal);
    boolean bothWays = portals.between(target, polygon) >= 0;
    double x = portals.ax(portal);
    double y = portals.ay(portal);
    DoubleList cuts = new DoubleList();
    cuts.add(1);
    addCuts(x, portals.bx(portal), cuts);
    addCuts(y, portals.by(portal), cuts);
    double[] ends = cuts.toArray();
    Arrays.sort(ends);
    double start = 0;
    for (double end : ends) {
      if (end > start) {
        double middleX = x + (start + end) / 2 * (portals.bx(portal) - x);
        double middleY = y + (start + end) / 2 * (portals.by(portal) - y);
        contact.touch(at(polygon, middleX, middleY), at(target, middleX, middleY), bothWays);
      }
      start = end;
    }
  }

  private void addCuts(double from, double to, DoubleList cuts) {
    Span span = new Span(Math.min(from, to), Math.max(from, to));
    for (int line = first(span) + 1; line <= last(span); line++) {
      cuts.add((line * grid - from) / (to - from));
    }
  }

  private int inSquare(int polygon, int column, int row) {
    int strip =
        Math.max(
            firstStrip[polygon],
            Math.min(firstStrip[polygon + 1] - 1, firstStrip[polygon] + row - firstRow[polygon]));
    int first = firstPiece.get(strip);
    return Math.max(
        first, Math.min(firstPiece.get(strip + 1) - 1, first + column - firstColumn.get(strip)));
  }

  private Span strip(int polygon, int row) {
    return extent(polygon, true, row * grid, (row + 1) * grid);
  }

  private double coordinate(int vertex, boolean isX) {
    return isX ? mesh.x(vertex) : mesh.y(vertex);
  }

  private int first(Span span) {
    return (int) Math.floor(Math.min(span.least + GRAZE, (span.least + span.most) / 2) / grid);
  }

  private int last(Span span) {
    return Math.max(first(span), (int) Math.floor((span.most - GRAZE) / grid));
  }
}
