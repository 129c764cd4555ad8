package dev.navsmith.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Decodes text files as people save them. */
public final class Text {
  private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");

  private Text() {}

  /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. */
  public static String decode(byte[] bytes) {
    return decode(bytes, WINDOWS_WESTERN);
  }

  /** Decodes likewise, with another encoding for bytes that are no Unicode. */
  public static String decode(byte[] bytes, Charset legacy) {
    String text =
        wide(bytes)
            .map(charset -> new String(bytes, charset))
            .orElseGet(() -> narrow(bytes, legacy));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Tells wide encodings by their mark, or by the zeros in a first letter that is ASCII. */
  private static Optional<Charset> wide(byte[] b) {
    if (b.length < 4) {
      return Optional.empty();
    }
    boolean littleEndian = (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE) || (b[0] != 0 && b[1] == 0);
    boolean bigEndian = (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF) || b[0] == 0;
    if (littleEndian) {
      return Optional.of(Charset.forName(b[2] == 0 && b[3] == 0 ? "UTF-32LE" : "UTF-16LE"));
    }
    return bigEndian
        ? Optional.of(Charset.forName(b[1] == 0 ? "UTF-32BE" : "UTF-16BE"))
        : Optional.empty();
  }

  private static String narrow(byte[] bytes, Charset legacy) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      int mark = ByteReader.startsWith(bytes, "\u00EF\u00BB\u00BF") ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, legacy);
    }
  }
}
