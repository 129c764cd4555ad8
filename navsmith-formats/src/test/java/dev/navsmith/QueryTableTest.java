package dev.navsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTableTest {
  private static final List<QueryTable.Query> ONE =
      List.of(new QueryTable.Query(new Vec3(1.5, -2, 1234.25), new Vec3(4, 5, 6)));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sx\tsy\tsz\tgx\tgy\tgz\n1.5\t-2\t1234.25\t4\t5\t6",
        "Routes, by \"me\r\n\r\nSX, SY, SZ, GX, GY, GZ\r\n,,,,,\r\n1.5, -2, 1234.25, 4, 5, 6,\r\n\r\n",
        "sep=;\rsx;sy;sz;gx;gy;gz\r1,5;\u22122;1.234,25;4;5;6\r",
        "name,gx,gy,gz,\"sx\",sy,sz\n\"a, \"\"b\"\"\nc\",4,5,6,\"1,5\",-2,\"1 234,25\"\n",
        "# sx  sy sz gx gy gz\n# a remark\n  1.5  -2 1,234.25\t4 5 6e0\n",
        "\tsx\tsy\tsz\tgx\tgy\tgz\n0\t1,5\t-2\t1234,25\t4,000\t5\t6"
      })
  void readsATableAsPeopleSaveIt(String text) {
    assertThat(QueryTable.parse(text, false)).isEqualTo(ONE);
  }

  @Test
  void aFlatMeshNeedsNoHeights() {
    assertThat(QueryTable.parse("sx,sy,gx,gy\n1,2,3,4", true))
        .containsExactly(new QueryTable.Query(new Vec3(1, 2, 0), new Vec3(3, 4, 0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2,3,4,5,6|no line names all of the columns",
        "sx,sy,gx,gy/1,2,3,4|line 1: The header has no column sz",
        "sx,sy,sz,gx,gy,gz,sx/1,2,3,4,5,6,7|more than one column sx",
        "sx,sy,sz,gx,gy,gz//1,5,2,3,4,5,6|line 3: The row has 7 cells",
        "sx,sy,sz,gx,gy,gz/1,2,3,4,5|line 2, column gz: Expected a number, but the cell is empty",
        "sx,sy,sz,gx,gy,gz/1,2,NaN,4,5,6|line 2, column sz: Expected a number, but found \"NaN\"",
        "sx,sy,sz,gx,gy,gz/#REF!,2,3,4,5,6|line 2, column sx: Expected a number",
        "sx sy sz gx gy gz/1,234 2 3 4 5 6|can mean 1234 or 1.234",
        "sx,sy,sz,gx,gy,gz,note/1,2,3,4,5,6,\"a/1,2,3,4,5,6|line 2: A quote opens a cell"
      })
  void namesWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> QueryTable.parse(text.replace('/', '\n'), false))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining(message);
  }
}
