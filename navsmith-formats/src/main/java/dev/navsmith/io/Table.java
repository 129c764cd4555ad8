package dev.navsmith.io;

import dev.navsmith.job.NavsmithException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A table of text as spreadsheets and people save it, with a header that is found by its names. */
public final class Table {
  /** In the order in which they are tried. A space stands for any run of white space. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

  private static final Pattern LINE_END = Pattern.compile("\r\n?");

  private record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** A row that starts with a cell such as #N/A or #1 is data, and must not vanish. */
    boolean isRemark() {
      return cell(0).startsWith("#") && (width() == 1 || (cell(0) + " ").startsWith("# "));
    }

    List<String> names() {
      return cells.stream().map(Table::name).toList();
    }

    /** Returns the number of cells up to the last that holds something. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  private final char separator;
  private final Row header;
  private final List<Row> rows = new ArrayList<>();

  private Table(char separator, Row header, Cursor rest) {
    this.separator = separator;
    this.header = header;
    while (rest.hasMore()) {
      Row row = rest.row(separator, true);
      if (row.width() > 0 && !row.isRemark() && !row.names().equals(header.names())) {
        rows.add(row);
      }
    }
  }

  /** Reads the rows below the first line that has all of some lower-case names. */
  public static Table read(String text, List<String> names) {
    String plain = LINE_END.matcher(text).replaceAll("\n").replace('\u00A0', ' ');
    for (Cursor line = new Cursor(plain, 0, 1); line.hasMore(); line.row('\n', false)) {
      for (char separator : SEPARATORS) {
        Cursor rest = new Cursor(plain, line.at, line.line);
        Row row = rest.row(separator, false);
        if (row.names().containsAll(names)) {
          boolean remark = separator == ' ' && row.cell(0).equals("#");
          return new Table(
              separator,
              remark ? new Row(row.line, row.cells.subList(1, row.cells.size())) : row,
              rest);
        }
      }
    }
    throw new NavsmithException(
        "has no header: no line names all of the columns " + String.join(", ", names) + ".");
  }

  /** Says whether the header has a lower-case name. */
  public boolean has(String name) {
    return header.names().contains(name);
  }

  /** Returns, for each row, the finite numbers in some columns. */
  public double[][] numbers(List<String> names) {
    int[] columns = names.stream().mapToInt(this::column).toArray();
    Decimals decimals =
        new Decimals(
            rows.stream().flatMap(row -> Arrays.stream(columns).mapToObj(row::cell)),
            separator == ';');
    double[][] numbers = new double[rows.size()][columns.length];
    for (int i = 0; i < numbers.length; i++) {
      Row row = rows.get(i);
      if (separator == ',' && row.width() > header.cells.size()) {
        throw new NavsmithException(
            "line " + row.line,
            "The row has "
                + row.width()
                + " cells, but the header has "
                + header.cells.size()
                + ". If these are decimal commas, set the cells apart with semicolons or tabs.");
      }
      for (int k = 0; k < columns.length; k++) {
        numbers[i][k] =
            decimals.read(row.cell(columns[k]), "line " + row.line + ", column " + names.get(k));
      }
    }
    return numbers;
  }

  private int column(String name) {
    int column = header.names().indexOf(name);
    if (column < 0 || column != header.names().lastIndexOf(name)) {
      throw new NavsmithException(
          "line " + header.line,
          "The header has " + (column < 0 ? "no" : "more than one") + " column " + name + ".");
    }
    return column;
  }

  /** A header may be written as a remark, with a # before its first name. */
  private static String name(String cell) {
    return (cell.startsWith("#") ? cell.substring(1).strip() : cell).toLowerCase(Locale.ROOT);
  }

  private static final class Cursor {
    private final String text;
    private int at;
    private int line;

    Cursor(String text, int at, int line) {
      this.text = text;
      this.at = at;
      this.line = line;
    }

    boolean hasMore() {
      return at < text.length();
    }

    /** Reads a row. Only in the body of a table does a quoted cell go on past the end of a line. */
    Row row(char separator, boolean inBody) {
      Row row = new Row(line++, new ArrayList<>());
      StringBuilder cell = new StringBuilder();
      boolean quoted = false;
      while (hasMore()) {
        char next = text.charAt(at++);
        if (next == '\n' && !(quoted && inBody)) {
          break;
        } else if (next == '"' && quoted && text.startsWith("\"", at)) {
          cell.append(text.charAt(at++));
        } else if (next == '"' && (quoted || cell.isEmpty())) {
          quoted = !quoted;
        } else if (!quoted && (next == separator || (separator == ' ' && next == '\t'))) {
          endCell(row, cell, separator);
        } else if (quoted || next != ' ' || !cell.isEmpty()) {
          line += next == '\n' ? 1 : 0;
          cell.append(next);
        }
      }
      if (quoted && inBody) {
        throw new NavsmithException(
            "line " + row.line, "A quote opens a cell and is never closed.");
      }
      endCell(row, cell, separator);
      return row;
    }

    private static void endCell(Row row, StringBuilder cell, char separator) {
      if (separator != ' ' || !cell.isEmpty()) {
        row.cells.add(cell.toString().strip());
      }
      cell.setLength(0);
    }
  }
}
