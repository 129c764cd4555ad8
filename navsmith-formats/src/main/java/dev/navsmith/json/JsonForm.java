package dev.navsmith.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.navsmith.io.Text;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * A document as JSON: {@code {"navsmith": VERSION, "format": ID, "document": {...}}}.
 *
 * <p>A document is a tree of records, and its keys are their components, in order. A component that
 * is {@code @Nullable} is left out when null; every other one must be there. Jackson's annotations
 * apply.
 */
public final class JsonForm {
  /** The version of the JSON form. Raise it, with a migration, when a stored key changes. */
  public static final int VERSION = 1;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .annotationIntrospector(new RecordComponents())
          .addModule(new ExactValues())
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .enable(
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
              DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .build();

  private final String text;
  private final Job job;
  private String format = "";

  private JsonForm(String text, Job job) {
    this.text = text;
    this.job = job;
  }

  /** Returns the JSON form of a document, in UTF-8. */
  public static byte[] write(String format, Object document) {
    ObjectNode root = MAPPER.createObjectNode().put("navsmith", VERSION).put("format", format);
    root.set("document", MAPPER.valueToTree(document));
    return JsonLayout.of(root).getBytes(StandardCharsets.UTF_8);
  }

  /** Opens the JSON form, and reads its version and format. Keys may be in any order. */
  public static JsonForm open(byte[] bytes, Job job) {
    JsonForm form = new JsonForm(Text.decode(bytes), job);
    long version = form.value("navsmith", Long.class);
    if (version < 1 || version > VERSION) {
      throw new NavsmithException(
          "is in version "
              + version
              + " of the JSON form, but this navsmith knows versions up to "
              + VERSION
              + ". Use a newer navsmith.");
    }
    form.format = form.value("format", String.class);
    return form;
  }

  /** Returns the id of the document's format. */
  public String format() {
    return format;
  }

  /** Reads the document. */
  public <D> D document(Class<D> type) {
    return value("document", type);
  }

  /** Reads one key of the top object. For the document, the rest of the text must be sound too. */
  private <T> T value(String key, Class<T> type) {
    try (JsonParser parser = factory().createParser(text)) {
      parser.setCodec(MAPPER);
      T value = null;
      boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
      while (isObject && parser.nextToken() == JsonToken.FIELD_NAME) {
        boolean wanted = parser.currentName().equals(key);
        parser.nextToken();
        if (wanted) {
          value = MAPPER.readValue(parser, type);
        }
        if (value != null && !key.equals("document")) {
          return value;
        }
        parser.skipChildren();
      }
      if (value == null) {
        throw new NavsmithException(
            "is JSON, but not navsmith's JSON form: it has no \"" + key + "\" at the top.");
      }
      if (parser.nextToken() != null) {
        throw new NavsmithException(
            "line " + parser.currentLocation().getLineNr(),
            "expected the end of the file, but more text follows.");
      }
      return value;
    } catch (JsonProcessingException e) {
      JsonInput.refuseIfTooDeep(e, job);
      throw JsonErrors.explain(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonFactory factory() {
    return JsonInput.within(job, text.length())
        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        .build();
  }
}
