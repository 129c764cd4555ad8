package dev.navsmith.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import dev.navsmith.job.NavsmithException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Puts Jackson's errors into the user's terms: a line, a key, and no Java class. */
final class JsonErrors {
  private JsonErrors() {}

  static NavsmithException explain(JsonProcessingException e) {
    String line = JsonInput.line(e);
    String key = e instanceof JsonMappingException mapping ? JsonInput.key(mapping) : "";
    String problem = problem(e);
    return new NavsmithException(
        "",
        key.isEmpty() ? line : line + " (" + key + ")",
        problem.endsWith(".") ? problem : problem + ".",
        e);
  }

  private static String problem(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e.getCause() instanceof NavsmithException cause) {
      return cause.problem();
    }
    if (e instanceof UnrecognizedPropertyException unknown) {
      return "this key is not known here. The keys are "
          + Objects.requireNonNullElse(unknown.getKnownPropertyIds(), List.of()).stream()
              .map(String::valueOf)
              .sorted()
              .collect(Collectors.joining(", "));
    }
    if (e instanceof InvalidNullException) {
      return "expected a value, but found null";
    }
    if (message.startsWith("Missing required")) {
      return "this key is missing";
    }
    if (e instanceof MismatchedInputException mismatch
        && mismatch.getTargetType() != null
        && message.startsWith("Cannot")) {
      return "expected " + kind(mismatch.getTargetType());
    }
    return message.replaceAll(
        "(?s)\\s*(\\(start marker|\\(for \\w+ starting|\\[Source:|: enable `|\\n).*", "");
  }

  private static String kind(Class<?> type) {
    if (type.isEnum()) {
      return "one of " + Arrays.toString(type.getEnumConstants());
    }
    if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "a list";
    }
    if (type == boolean.class || type == Boolean.class) {
      return "true or false";
    }
    if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
      return "a whole number";
    }
    return type == String.class ? "a string" : "a value of the shape that navsmith writes here";
  }
}
