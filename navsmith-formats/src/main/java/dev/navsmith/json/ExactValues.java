package dev.navsmith.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.navsmith.io.Quotes;
import dev.navsmith.io.Vec3f;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * The values that need care. A float comes back bit for bit: one that is not finite is a string of
 * its bits, such as "0x7fc00000". Bytes of unknown meaning are a string of hexadecimal digits.
 */
final class ExactValues extends SimpleModule {
  private static final long serialVersionUID = 1;
  private static final Pattern BITS = Pattern.compile("0x\\p{XDigit}{8}");

  private interface Write<T> {
    void to(JsonGenerator out, T value) throws IOException;
  }

  private interface Read<T> {
    T from(JsonParser in) throws IOException;
  }

  ExactValues() {
    add(float.class, ExactValues::writeFloat, ExactValues::readFloat);
    add(Float.class, ExactValues::writeFloat, ExactValues::readFloat);
    add(float[].class, ExactValues::writeFloats, ExactValues::readFloats);
    add(
        Vec3f.class,
        (out, v) -> writeFloats(out, new float[] {v.x(), v.y(), v.z()}),
        ExactValues::readVector);
    add(
        byte[].class,
        (out, bytes) -> out.writeString(HexFormat.of().formatHex(bytes)),
        ExactValues::readBytes);
  }

  private <T> void add(Class<T> type, Write<T> write, Read<T> read) {
    addSerializer(
        type,
        new JsonSerializer<T>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            write.to(out, value);
          }
        });
    addDeserializer(
        type,
        new JsonDeserializer<T>() {
          @Override
          public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return read.from(in);
          }
        });
  }

  private static void writeFloat(JsonGenerator out, float value) throws IOException {
    if (Float.isFinite(value)) {
      out.writeNumber(value);
    } else {
      out.writeString("0x" + HexFormat.of().toHexDigits(Float.floatToRawIntBits(value)));
    }
  }

  private static float readFloat(JsonParser in) throws IOException {
    if (in.currentToken().isNumeric()) {
      float value = Float.parseFloat(in.getText());
      if (Float.isFinite(value)) {
        return value;
      }
    } else if (BITS.matcher(in.getText()).matches()) {
      return Float.intBitsToFloat(HexFormat.fromHexDigits(in.getText(), 2, 10));
    }
    throw expected(in, "a number that fits 32 bits");
  }

  private static void writeFloats(JsonGenerator out, float[] values) throws IOException {
    out.writeStartArray();
    for (float value : values) {
      writeFloat(out, value);
    }
    out.writeEndArray();
  }

  private static float[] readFloats(JsonParser in) throws IOException {
    if (!in.isExpectedStartArrayToken()) {
      throw expected(in, "a list of numbers");
    }
    float[] values = new float[4];
    int count = 0;
    while (in.nextToken() != JsonToken.END_ARRAY) {
      if (count == values.length) {
        values = Arrays.copyOf(values, 2 * count);
      }
      values[count++] = readFloat(in);
    }
    return Arrays.copyOf(values, count);
  }

  private static Vec3f readVector(JsonParser in) throws IOException {
    float[] values = readFloats(in);
    if (values.length != 3) {
      throw JsonMappingException.from(in, "expected 3 numbers, but found " + values.length);
    }
    return new Vec3f(values[0], values[1], values[2]);
  }

  private static byte[] readBytes(JsonParser in) throws IOException {
    String digits = in.getText();
    if (!in.hasToken(JsonToken.VALUE_STRING)
        || digits.length() % 2 != 0
        || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw expected(in, "a string with two hexadecimal digits for each byte");
    }
    return HexFormat.of().parseHex(digits);
  }

  private static JsonMappingException expected(JsonParser in, String what) throws IOException {

    return JsonMappingException.from(
        in, "expected " + what + ", but found " + Quotes.excerpt(in.getText()));
  }
}
