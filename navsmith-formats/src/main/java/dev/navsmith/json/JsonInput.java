package dev.navsmith.json;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import java.util.stream.Collectors;

/** What all readers of JSON share: the limits, and the words for a place in the text. */
public final class JsonInput {
  private JsonInput() {}

  /** Starts a factory whose parsers keep to a job's limit on depth, for a text of some length. */
  public static JsonFactoryBuilder within(Job job, int length) {
    int depth = (int) Math.min(Integer.MAX_VALUE, job.limit(Limit.JSON_DEPTH));
    return new JsonFactoryBuilder()
        .streamReadConstraints(
            StreamReadConstraints.builder().maxNestingDepth(depth).maxStringLength(length).build());
  }

  /** Throws the job's own refusal, if it was the limit on depth that stopped a parser. */
  public static void refuseIfTooDeep(JsonProcessingException e, Job job) {
    if (e instanceof StreamConstraintsException && e.getOriginalMessage().contains("nesting")) {
      job.require(Limit.JSON_DEPTH, Double.POSITIVE_INFINITY, "The JSON");
    }
  }

  /** Returns the line of an error, such as "line 12", or an empty string. */
  public static String line(JsonProcessingException e) {
    return e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr();
  }

  /** Returns the key of an error, such as "areas[3].id". */
  public static String key(JsonMappingException e) {
    return e.getPath().stream()
        .map(
            step ->
                step.getFieldName() != null
                    ? "." + step.getFieldName()
                    : "[" + step.getIndex() + "]")
        .collect(Collectors.joining())
        .replaceFirst("^\\.", "");
  }
}
