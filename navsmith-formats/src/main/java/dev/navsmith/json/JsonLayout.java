package dev.navsmith.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Iterator;

/**
 * Lays JSON out for people and for diffs. A list of plain values takes one line, and so does a
 * small object of such things. All else has a line for each member. Where lines break depends on
 * the structure alone, so changing one value changes one line.
 */
final class JsonLayout {
  private static final int MOST_KEYS_IN_A_LINE = 8;

  private final StringBuilder out = new StringBuilder();

  private JsonLayout() {}

  static String of(JsonNode root) {
    JsonLayout layout = new JsonLayout();
    layout.write(root, 0);
    return layout.out.append('\n').toString();
  }

  private void write(JsonNode node, int depth) {
    if (node.isContainerNode()) {
      writeMembers(node, depth);
    } else if (node.isTextual()) {
      quote(node.textValue());
    } else if (node.isFloat()) {
      out.append(NumberOutput.toString(node.floatValue(), true)); // Shortest, on every JDK.
    } else {
      out.append(node.asText());
    }
  }

  private void writeMembers(JsonNode node, int depth) {
    boolean oneLine = depth > 1 && fitsOneLine(node);
    Iterator<String> keys = node.fieldNames();
    out.append(node.isArray() ? '[' : '{');
    boolean first = true;
    for (JsonNode member : node) {
      if (!first) {
        out.append(oneLine ? ", " : ",");
      }
      first = false;
      if (!oneLine) {
        newLine(depth + 1);
      }
      if (keys.hasNext()) {
        quote(keys.next());
        out.append(": ");
      }
      write(member, depth + 1);
    }
    if (!oneLine) {
      newLine(depth);
    }
    out.append(node.isArray() ? ']' : '}');
  }

  private static boolean fitsOneLine(JsonNode node) {
    for (JsonNode member : node) {
      if (member.isContainerNode() && (node.isArray() || !fitsOneLine(member))) {
        return false;
      }
    }
    return node.isArray() || node.size() <= MOST_KEYS_IN_A_LINE;
  }

  private void newLine(int depth) {
    out.append('\n').append("  ".repeat(depth));
  }

  private void quote(String text) {
    out.append('"');
    JsonStringEncoder.getInstance().quoteAsString(text, out);
    out.append('"');
  }
}
