package dev.navsmith.polyanya;

import dev.navsmith.io.Numerals;
import dev.navsmith.io.Quotes;
import dev.navsmith.job.NavsmithException;

/** Reads a text word by word, and knows the line that it is on. */
final class Words {

  private final String text;
  private int at;
  private int line = 1;

  Words(String text) {
    this.text = text;
  }

  boolean hasNext() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      char space = text.charAt(at++);
      if (space == '\n' || (space == '\r' && !text.startsWith("\n", at))) {
        line++;
      }
    }
    return at < text.length();
  }

  String next(String what) {
    if (!hasNext()) {
      throw error("Expected " + what + ", but the file ends. It may have been cut short.");
    }
    int start = at;
    while (at < text.length() && text.charAt(at) > ' ') {
      at++;
    }
    return text.substring(start, at);
  }

  int integer(String what, int least, int most) {
    String word = next(what);
    try {
      int value = Integer.parseInt(word);
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw unexpected(what, word);
    }
    throw unexpected(what + " from " + least + " to " + most, word);
  }

  /** Reads a count of things that take at least so many words each, and so must fit the file. */
  int count(String what, int least, int wordsEach) {
    int count = integer(what, least, Integer.MAX_VALUE);
    if (count > (text.length() - at) / 2 / wordsEach) {
      throw error(
          "The file is too short for " + what + ", " + count + ". It may have been cut short.");
    }
    return count;
  }

  double number(String what) {
    String word = next(what);
    double value = Numerals.decimal(word);
    if (Double.isNaN(value)) {
      throw unexpected(what, word);
    }
    return value;
  }

  NavsmithException unexpected(String what, String word) {
    return error("Expected " + what + ", but found " + Quotes.of(word) + ".");
  }

  private NavsmithException error(String problem) {
    return new NavsmithException("line " + line, problem);
  }
}
