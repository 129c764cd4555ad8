package dev.navsmith.obj;

import dev.navsmith.io.Numerals;
import dev.navsmith.io.Quotes;
import dev.navsmith.job.NavsmithException;

/** Walks through the statements of an OBJ file word by word, and knows the line that it is on. */
final class Words {
  /** So many digits, and ten to that power, are exact in a double. */
  private static final int EXACT_DIGITS = 15;

  private final String text;
  private int line = 1;
  private int start;
  private int at;

  Words(String text) {
    this.text = text;
  }

  int line() {
    return line;
  }

  /** Moves to the first word of the next statement, if there is one. */
  boolean nextStatement() {
    while (!nextWord()) {
      skipLine();
      if (at == text.length()) {
        return false;
      }
      passLineBreak();
    }
    return true;
  }

  /** Moves to the next word of this statement, if it has one before a comment. */
  boolean nextWord() {
    skipBlanks();
    start = at;
    while (at < text.length()
        && !isBlank(text.charAt(at))
        && text.charAt(at) != '#'
        && !continues()) {
      at++;
    }
    return at > start;
  }

  String word() {
    return text.substring(start, at);
  }

  /** Returns the rest of the line. A name may have spaces, and a # as in "Material #25". */
  String name() {
    skipBlanks();
    start = at;
    skipLine();
    int comment = word().indexOf("# ");
    return (comment < 0 ? word() : word().substring(0, comment)).strip();
  }

  void skipStatement() {
    while (nextWord()) {
      start = at;
    }
  }

  /** Returns the word as a finite number. Exporters that follow a locale write a decimal comma. */
  double number() {
    boolean negative = text.charAt(start) == '-';
    long digits = 0;
    int count = 0;
    long scale = 0;
    for (int i = negative ? start + 1 : start; i < at; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
        digits = 10 * digits + c - '0';
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return unusualNumber();
      }
    }
    return count == 0
        ? unusualNumber()
        : (double) (negative ? -digits : digits) / Math.max(1, scale);
  }

  /** Returns the whole number before the word's first slash. */
  int index() {
    int end = start;
    while (end < at && text.charAt(end) != '/') {
      end++;
    }
    try {
      return Integer.parseInt(text, start, end, 10);
    } catch (NumberFormatException e) {
      throw unexpected("the number of a vertex");
    }
  }

  NavsmithException unexpected(String expected) {
    return error("expected " + expected + ", but found " + Quotes.of(word()) + ".");
  }

  NavsmithException error(String problem) {
    return new NavsmithException("line " + line, problem);
  }

  private double unusualNumber() {
    String word = word().replace(',', '.').replace('\u2212', '-');
    double value = Numerals.decimal(word);
    if (!(Math.abs(value) <= Float.MAX_VALUE)) {
      throw unexpected("a finite number");
    }
    return value;
  }

  private void skipBlanks() {
    while (at < text.length() && !isLineBreak(text.charAt(at))) {
      if (continues()) {
        skipLine();
        passLineBreak();
      } else if (isBlank(text.charAt(at))) {
        at++;
      } else {
        return;
      }
    }
  }

  /** Says whether a backslash here ends the line, so that the statement goes on in the next. */
  private boolean continues() {
    if (text.charAt(at) != '\\') {
      return false;
    }
    int next = at + 1;
    while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
      next++;
    }
    return next < text.length() && isLineBreak(text.charAt(next));
  }

  private void skipLine() {
    while (at < text.length() && !isLineBreak(text.charAt(at))) {
      at++;
    }
  }

  private void passLineBreak() {
    at += text.startsWith("\r\r\n", at) ? 3 : text.startsWith("\r\n", at) ? 2 : 1;
    line++;
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00A0' || c == '\uFEFF';
  }
}
