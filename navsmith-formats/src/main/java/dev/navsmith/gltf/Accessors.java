package dev.navsmith.gltf;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.impl.v2.AccessorSparseIndices;
import de.javagl.jgltf.impl.v2.AccessorSparseValues;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.GltfConstants;
import dev.navsmith.job.NavsmithException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of accessors, once their counts have been held against the bytes. */
final class Accessors {
  private final GlTF gltf;
  private final Buffers buffers;

  /** Where elements lie in a buffer view. */
  private record Layout(@Nullable Integer view, int offset, int type, int count, int width) {}

  Accessors(GlTF gltf, Buffers buffers) {
    this.gltf = gltf;
    this.buffers = buffers;
  }

  /** Returns how many elements an accessor claims to have. */
  int count(@Nullable Integer number) {
    return GltfFile.orZero(GltfFile.pick(gltf.getAccessors(), number, "accessor").getCount());
  }

  /** Returns all numbers of an accessor of the type SCALAR or VEC3. */
  double[] read(@Nullable Integer number, String type) {
    Accessor accessor = GltfFile.pick(gltf.getAccessors(), number, "accessor");
    String place = "accessor " + number;
    if (!type.equals(accessor.getType())) {
      throw new NavsmithException(
          place, "expected the type " + type + ", but found " + accessor.getType() + ".");
    }
    if (accessor.getBufferView() == null) {
      throw new NavsmithException(
          place, "it has no buffer view. Export the file without compression.");
    }
    Layout layout =
        new Layout(
            accessor.getBufferView(),
            GltfFile.orZero(accessor.getByteOffset()),
            GltfFile.orZero(accessor.getComponentType()),
            count(number),
            type.equals("VEC3") ? 3 : 1);
    double[] values = read(layout, place);
    if (accessor.getSparse() != null) {
      replaceSome(values, accessor.getSparse(), layout, place);
    }
    if (Objects.requireNonNullElse(accessor.isNormalized(), false)
        && layout.type != GltfConstants.GL_FLOAT) {
      boolean signed =
          layout.type == GltfConstants.GL_BYTE || layout.type == GltfConstants.GL_SHORT;
      double largest = Math.scalb(1.0, 8 * size(layout.type, place) - (signed ? 1 : 0)) - 1;
      Arrays.setAll(values, i -> Math.max(-1, values[i] / largest));
    }
    return values;
  }

  private void replaceSome(double[] values, AccessorSparse sparse, Layout whole, String place) {
    AccessorSparseIndices at = sparse.getIndices();
    AccessorSparseValues with = sparse.getValues();
    if (at == null || with == null) {
      throw new NavsmithException(place, "it is sparse, but lacks the indices or the values.");
    }
    int count = GltfFile.orZero(sparse.getCount());
    double[] indices =
        read(
            new Layout(
                at.getBufferView(),
                GltfFile.orZero(at.getByteOffset()),
                GltfFile.orZero(at.getComponentType()),
                count,
                1),
            place);
    double[] others =
        read(
            new Layout(
                with.getBufferView(),
                GltfFile.orZero(with.getByteOffset()),
                whole.type,
                count,
                whole.width),
            place);
    for (int i = 0; i < count; i++) {
      if (!(indices[i] >= 0 && indices[i] < whole.count)) {
        throw new NavsmithException(
            place, "it replaces element " + (long) indices[i] + " of only " + whole.count + ".");
      }
      int element = (int) indices[i];
      System.arraycopy(others, i * whole.width, values, element * whole.width, whole.width);
    }
  }

  private double[] read(Layout layout, String place) {
    ByteBuffer bytes = buffers.view(layout.view);
    int size = size(layout.type, place);
    BufferView view = GltfFile.pick(gltf.getBufferViews(), layout.view, "buffer view");
    int stride = Math.max(GltfFile.orZero(view.getByteStride()), size * layout.width);
    long end = layout.offset + (layout.count - 1L) * stride + (long) size * layout.width;
    if (layout.offset < 0 || layout.count < 0 || end > bytes.limit()) {
      throw new NavsmithException(
          place,
          "its "
              + layout.count
              + " elements need "
              + end
              + " bytes, but its buffer view has "
              + bytes.limit()
              + ".");
    }
    double[] values = new double[layout.count * layout.width];
    for (int i = 0; i < values.length; i++) {
      int at = layout.offset + i / layout.width * stride + i % layout.width * size;
      values[i] =
          switch (layout.type) {
            case GltfConstants.GL_BYTE -> bytes.get(at);
            case GltfConstants.GL_UNSIGNED_BYTE -> Byte.toUnsignedInt(bytes.get(at));
            case GltfConstants.GL_SHORT -> bytes.getShort(at);
            case GltfConstants.GL_UNSIGNED_SHORT -> Short.toUnsignedInt(bytes.getShort(at));
            case GltfConstants.GL_UNSIGNED_INT -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            default -> (double) bytes.getFloat(at);
          };
    }
    return values;
  }

  private static int size(int type, String place) {
    return switch (type) {
      case GltfConstants.GL_BYTE, GltfConstants.GL_UNSIGNED_BYTE -> 1;
      case GltfConstants.GL_SHORT, GltfConstants.GL_UNSIGNED_SHORT -> 2;
      case GltfConstants.GL_UNSIGNED_INT, GltfConstants.GL_FLOAT -> 4;
      default -> throw new NavsmithException(place, "glTF has no component type " + type + ".");
    };
  }
}
