package dev.navsmith.gltf;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.javagl.jgltf.impl.v2.GlTF;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.Text;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.json.JsonInput;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A glTF file's structure.
 *
 * @param binary the chunk of a GLB that holds buffer 0, or else empty
 */
record GltfFile(GlTF gltf, ByteBuffer binary) {
  static final String MAGIC = "glTF";

  private static final int JSON_CHUNK = 0x4E4F534A;
  private static final int BINARY_CHUNK = 0x004E4942;

  /** Extensions that change only how a model looks, or that we implement. */
  private static final Pattern HARMLESS =
      Pattern.compile("\\w+_(materials|texture|lights|techniques)_\\w+|KHR_mesh_quantization");

  static GltfFile read(byte[] bytes, Job job) {
    if (!ByteReader.startsWith(bytes, MAGIC)) {
      return new GltfFile(parse(bytes, job), ByteBuffer.allocate(0));
    }
    ByteReader in = new ByteReader(bytes).in("GLB header").skip(MAGIC.length());
    long version = in.u32();
    if (version != 2) {
      throw in.error("expected GLB version 2, but found " + version + ". Export it as glTF 2.0.");
    }
    in.skip(4);
    long jsonLength = in.u32();
    if (in.i32() != JSON_CHUNK) {
      throw in.error("expected the JSON chunk first.");
    }
    GlTF gltf = parse(in.in("JSON chunk").bytes(jsonLength), job);
    long length = in.remaining() < 8 ? 0 : in.in("binary chunk").u32();
    return new GltfFile(
        gltf, length > 0 && in.i32() == BINARY_CHUNK ? in.view(length) : ByteBuffer.allocate(0));
  }

  /** Returns an element of one of the file's lists, or says that it is not there. */
  static <T> T pick(@Nullable List<T> list, @Nullable Integer index, String what) {
    if (index == null) {
      throw new NavsmithException("a reference to " + what + " is missing. Export the file again.");
    }
    if (list == null || index < 0 || index >= list.size() || list.get(index) == null) {
      throw new NavsmithException(what + " " + index, "it is used, but the file does not have it.");
    }
    return list.get(index);
  }

  static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }

  static int orZero(@Nullable Integer number) {
    return number == null ? 0 : number;
  }

  private static GlTF parse(byte[] json, Job job) {

    ObjectMapper mapper =
        new ObjectMapper(JsonInput.within(job, json.length).build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    try {
      JsonNode root = mapper.readTree(Text.decode(json));
      requireSupported(root);
      // What gives no shape is not parsed, so that a slip in it does not stop the reading.
      ((ObjectNode) root)
          .retain(
              "accessors",
              "buffers",
              "bufferViews",
              "materials",
              "meshes",
              "nodes",
              "scene",
              "scenes");
      for (JsonNode material : root.path("materials")) {
        if (material instanceof ObjectNode fields) {
          fields.retain("name");
        }
      }
      removeEmptyLists(root);
      return mapper.treeToValue(root, GlTF.class);
    } catch (JsonProcessingException e) {
      JsonInput.refuseIfTooDeep(e, job);
      throw explain(e);
    }
  }

  /** Exporters write them, although the specification and JglTF forbid it. */
  private static void removeEmptyLists(JsonNode node) {
    for (Iterator<JsonNode> members = node.elements(); members.hasNext(); ) {
      JsonNode member = members.next();
      if (node.isObject() && member.isContainerNode() && member.isEmpty()) {
        members.remove();
      } else {
        removeEmptyLists(member);
      }
    }
  }

  private static void requireSupported(JsonNode root) {
    String version = root.path("asset").path("version").asText();
    if (!version.startsWith("2")) {
      throw new NavsmithException(
          "asset.version",
          "expected glTF 2.0, but found \"" + version + "\". Export it as glTF 2.0.");
    }
    for (JsonNode extension : root.path("extensionsRequired")) {
      if (!HARMLESS.matcher(extension.asText()).matches()) {
        throw new NavsmithException(
            "needs the extension "
                + extension.asText()
                + ", which navsmith does not read. Export it without compression or instancing.");
      }
    }
  }

  private static NavsmithException explain(JsonProcessingException e) {
    if (e instanceof JsonMappingException wrong) {

      return new NavsmithException(
          "", JsonInput.key(wrong), "glTF does not allow this value. Export the file again.", e);
    }

    return new NavsmithException(
        "", JsonInput.line(e), "the JSON is damaged or cut short. Export the file again.", e);
  }
}
