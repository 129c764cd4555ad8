package dev.navsmith.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Polyline;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Soup;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class RingsTest {
  @Test
  void trianglesAndPiecesCoverRandomRingsOnce() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int count = 4 + random.nextInt(30);
      double[] ring = new double[2 * count];
      for (int i = 0; i < count; i++) {
        double angle = (round % 2 == 0 ? 2 : -2) * Math.PI * i / count;
        double radius = 1 + 9 * random.nextDouble();
        ring[2 * i] = 4000 + radius * Math.cos(angle);
        ring[2 * i + 1] = radius * Math.sin(angle);
      }
      double area = Math.abs(Rings.signedArea(ring));
      assertThat(Rings.triangulate(ring)).hasSize(3 * (count - 2));
      assertCover(ring, Rings.merge(ring, Rings.triangulate(ring), 3), area);
      assertCover(ring, Rings.convexPieces(ring), area);
    }
  }

  @Test
  void usesCornersThatAreInLine() {
    double[] ring = {0, 0, 1, 0, 2, 0, 3, 0, 3, 1, 3, 2};
    assertThat(Rings.triangulate(ring)).hasSize(12).contains(0, 1, 2, 3, 4, 5);
  }

  @Test
  void makesNoSliverOfACornerThatIsNearlyInLine() {
    double[] ring = {5, 5, 0, 0, 5, -1e-9, 10, 0, 8, 4};
    for (int[] triangle : Rings.merge(ring, Rings.triangulate(ring), 3)) {
      assertThat(Rings.signedArea(Rings.select(ring, triangle))).isGreaterThan(1);
    }
  }

  @Test
  void leavesTheHoleOfAKeyholeRingOpen() {
    double[] ring = {0, 0, 9, 0, 9, 9, 0, 9, 0, 0, 3, 3, 3, 6, 6, 6, 6, 3, 3, 3};
    assertCover(ring, Rings.convexPieces(ring), 72);
  }

  @Test
  void endsOnRingsThatCrossThemselves() {
    double[] ring = new Random(2).doubles(2000).toArray();
    assertThat(Rings.triangulate(ring).length).isBetween(3, 3 * 998);
    assertThat(Rings.triangulate(new double[] {0, 0, 1, 1, 2, 2, 3, 3})).isEmpty();
    assertThat(Rings.isConvex(new double[] {0, 0, 5, 3, -1, 3, 4, 0, 2, 5})).isFalse();
  }

  @Test
  void cutsAPolygonWithAHole() throws ParseException {
    String text = "POLYGON((0 0, 4 0, 9 0, 9 9, 0 9, 0 0), (3 3, 6 3, 6 6, 3 6, 3 3))";
    List<double[]> pieces = Rings.convexPieces((Polygon) new WKTReader().read(text));
    assertThat(pieces).allMatch(Rings::isConvex).hasSizeLessThan(7);
    assertThat(pieces.stream().mapToDouble(Rings::signedArea).sum()).isEqualTo(72);
  }

  @Test
  void cutsAConcaveWallAndKeepsItsWinding() {
    Soup.Builder builder = new Soup.Builder();
    int[][] corners = {{2, 1}, {1, 1}, {1, 2}, {0, 2}, {0, 0}, {2, 0}};
    Arrays.stream(corners).forEach(corner -> builder.vertex(7, corner[1], corner[0]));
    builder.face(0, 1, 2, 3, 4, 5);
    Soup soup = builder.build(Frame.Y_UP);
    int[] vertices = SoupTriangles.of(soup).vertices();
    double twice = 0;
    for (int i = 0; i < vertices.length; i += 3) {
      Vec3 normal =
          Polyline.normal(Arrays.stream(vertices, i, i + 3).mapToObj(soup::position).toList());
      assertThat(normal.x()).isNegative();
      twice += normal.length();
    }
    assertThat(twice).isEqualTo(6);
  }

  private static void assertCover(double[] points, List<int[]> pieces, double area) {
    List<double[]> rings = pieces.stream().map(piece -> Rings.select(points, piece)).toList();
    assertThat(rings).allMatch(Rings::isConvex);
    assertThat(rings.stream().mapToDouble(Rings::signedArea).sum()).isCloseTo(area, within(1e-7));
  }
}
