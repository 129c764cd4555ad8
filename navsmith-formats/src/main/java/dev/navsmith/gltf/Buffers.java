package dev.navsmith.gltf;

import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Folder;
import dev.navsmith.io.Quotes;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the bytes of buffers: in the GLB, in a data URI, or in a file below the model's folder. */
final class Buffers {
  private static final String BASE_64 = ";base64,";

  private final GltfFile file;
  private final Folder folder;
  private final Job job;
  private final Map<Integer, ByteBuffer> byNumber = new HashMap<>();
  private final Map<Path, byte[]> byPath = new HashMap<>();

  Buffers(GltfFile file, Path path, Job job) {
    this.file = file;
    this.folder = new Folder(Folder.around(path));
    this.job = job;
  }

  /** Returns the bytes of a buffer view. */
  ByteBuffer view(@Nullable Integer number) {
    BufferView view = GltfFile.pick(file.gltf().getBufferViews(), number, "buffer view");
    Buffer buffer = GltfFile.pick(file.gltf().getBuffers(), view.getBuffer(), "buffer");
    ByteBuffer bytes =
        byNumber.computeIfAbsent(
            view.getBuffer(), index -> load(buffer.getUri(), "buffer " + index));
    int start = GltfFile.orZero(view.getByteOffset());
    int length = GltfFile.orZero(view.getByteLength());
    if (start < 0 || length < 0 || (long) start + length > bytes.remaining()) {
      throw new NavsmithException(
          "buffer view " + number,
          "it ends at byte "
              + ((long) start + length)
              + ", but its buffer has "
              + bytes.remaining()
              + ". The file is cut short or damaged.");
    }
    return bytes.slice(bytes.position() + start, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private ByteBuffer load(@Nullable String uri, String place) {
    if (uri == null) {
      return file.binary();
    }
    try {
      if (uri.startsWith("data:") && uri.contains(BASE_64)) {
        return ByteBuffer.wrap(
            Base64.getDecoder().decode(uri.substring(uri.indexOf(BASE_64) + BASE_64.length())));
      }
      return ByteBuffer.wrap(
          byPath.computeIfAbsent(beside(uri, place), path -> Disk.read(path, job)));
    } catch (IllegalArgumentException e) {
      throw new NavsmithException(
          "", place, "its URI is neither sound Base64 nor a file's name.", e);
    }
  }

  private Path beside(String uri, String place) {
    String name = URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
    try {
      return folder.follow(name, "the model's folder");
    } catch (NavsmithException e) {
      throw new NavsmithException(
          "",
          place,
          "its file "
              + Quotes.of(name)
              + " "
              + e.problem()
              + " Put the buffer beside the model, or export as GLB.",
          e);
    }
  }
}
