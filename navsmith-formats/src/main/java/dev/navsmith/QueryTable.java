package dev.navsmith;

import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Table;
import dev.navsmith.io.Text;
import dev.navsmith.job.NavsmithException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the starts and goals of many routes from a table, as people save one.
 *
 * <p>The header names the columns {@code sx sy sz gx gy gz}, in any order and letter case. Other
 * columns, lines above the header, blank rows and remarks after a {@code #} are passed over. Cells
 * are set apart by tabs, semicolons, commas, bars or spaces, and may be in double quotes. Numbers
 * may have a decimal comma. The text may be UTF-8, UTF-16 or Windows-1252.
 */
public final class QueryTable {
  private static final List<String> COLUMNS = List.of("sx", "sy", "sz", "gx", "gy", "gz");

  /** The start and the goal of one route. */
  public record Query(Vec3 from, Vec3 to) {}

  private QueryTable() {}

  /**
   * Reads the queries for a world. If that is {@linkplain World#isFlat flat}, z may be left out.
   */
  public static List<Query> read(Path file, World world, Options options) {
    try {
      return parse(Text.decode(Disk.read(file, options.job())), world.isFlat());
    } catch (NavsmithException e) {
      throw e.in(file.toString());
    }
  }

  static List<Query> parse(String text, boolean flat) {
    Table table = Table.read(text, List.of("sx", "sy", "gx", "gy"));
    List<String> present = COLUMNS.stream().filter(name -> !flat || table.has(name)).toList();
    double[][] rows = table.numbers(present);
    List<Query> queries = new ArrayList<>();
    for (double[] row : rows) {
      double[] all = new double[COLUMNS.size()];
      for (int i = 0; i < row.length; i++) {
        all[COLUMNS.indexOf(present.get(i))] = row[i];
      }
      queries.add(new Query(new Vec3(all[0], all[1], all[2]), new Vec3(all[3], all[4], all[5])));
    }
    return queries;
  }
}
