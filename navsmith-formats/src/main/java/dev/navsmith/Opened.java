package dev.navsmith;

import dev.navsmith.format.Container;
import dev.navsmith.format.Format;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.LevelFormat;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.NoMeshException;
import dev.navsmith.format.Options;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Quotes;
import dev.navsmith.io.Text;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.json.JsonForm;
import dev.navsmith.mesh.Soup;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A file that has been read.
 *
 * @param input where it was found
 * @param containers what was around the mesh, outermost first
 * @param json whether it is in the JSON form
 */
record Opened<D>(
    Input input, Format<D> format, D document, List<Container> containers, boolean json) {
  private static final int DEEPEST_NESTING = 3;

  /** Reads a file, whatever it is called. */
  static Opened<?> read(Input input, Options options) {
    return read(input, Disk.read(input.path(), options.job()), options);
  }

  /** Reads a file from its bytes. */
  static Opened<?> read(Input input, byte[] bytes, Options options) {
    try {
      return unpack(input, bytes, List.of(), options);
    } catch (NoMeshException e) {
      throw mustHoldMesh(input) ? e.in(input.path().toString()) : e;
    } catch (NavsmithException e) {
      throw e.in(input.path().toString());
    }
  }

  /** Says, without reading all of it, whether a file in a folder may hold a mesh that is wanted. */
  static boolean isCandidate(Input input, Options options) {
    Path name = Disk.withoutEnding(input.path(), Formats.JSON);
    Optional<Format<?>> named = Formats.named(name);
    if (input.named() || named.isPresent()) {
      return input.named() || named.orElseThrow().wants(name, options);
    }
    byte[] head = Disk.head(input.path(), Format.HEAD);
    return container(head).isPresent() || Formats.recognising(head).isPresent() || isJsonForm(head);
  }

  MeshFile<D> file() {
    return new MeshFile<>(input.path(), document);
  }

  Opened<D> with(D other) {
    return new Opened<>(input, format, other, containers, json);
  }

  /** Returns the file as level geometry. */
  Soup level(Options options) {
    if (format instanceof LevelFormat levels && document instanceof Soup soup) {
      return levels.level(new MeshFile<>(input.path(), soup), options);
    }
    throw new NavsmithException(
            "is a " + format.title() + ", but level geometry must be OBJ or glTF.")
        .in(input.path().toString());
  }

  Info info(Options options) {
    try {
      List<String> around =
          Stream.concat(
                  containers.stream().map(Container::id), json ? Stream.of("json") : Stream.empty())
              .toList();
      return new Info(
          input.path(), format.id(), format.title(), around, format.summary(file(), options));
    } catch (NavsmithException e) {
      throw e.in(input.path().toString());
    }
  }

  private static boolean mustHoldMesh(Input input) {
    return input.named()
        || Formats.named(Disk.withoutEnding(input.path(), Formats.JSON)).isPresent();
  }

  private static Opened<?> unpack(
      Input input, byte[] bytes, List<Container> around, Options options) {
    byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, Format.HEAD));
    Optional<Container> container = container(head);
    if (container.isPresent()) {
      if (around.size() == DEEPEST_NESTING) {
        throw new NavsmithException(
            "has archives within archives more than "
                + DEEPEST_NESTING
                + " deep. Unpack it first.");
      }
      byte[] inside = container.get().unpack(bytes, input.path(), options.job());
      return unpack(
          input, inside, Stream.concat(around.stream(), container.stream()).toList(), options);
    }
    Optional<Format<?>> format = Formats.recognising(head);
    if (format.isEmpty() && (isJsonForm(head) || Disk.hasEnding(input.path(), Formats.JSON))) {
      JsonForm form = JsonForm.open(bytes, options.job());
      return fromJson(input, Formats.game(form.format()), form, around, options);
    }
    if (bytes.length == 0) {
      throw new NoMeshException("is empty.");
    }
    return fromBytes(
        input,
        format.or(() -> Formats.named(input.path())).orElseThrow(() -> unknown(bytes)),
        bytes,
        around,
        options);
  }

  private static <D> Opened<D> fromBytes(
      Input input, Format<D> format, byte[] bytes, List<Container> around, Options options) {
    return new Opened<>(input, format, format.read(bytes, input.path(), options), around, false);
  }

  /** Goes through the bytes, so that a hand edit meets the same checks as a file. */
  private static <D> Opened<D> fromJson(
      Input input, GameFormat<D> format, JsonForm form, List<Container> around, Options options) {
    byte[] bytes = format.write(form.document(format.documentType()));
    return new Opened<>(
        input,
        format,
        format.read(bytes, Disk.withoutEnding(input.path(), Formats.JSON), options),
        around,
        true);
  }

  private static Optional<Container> container(byte[] head) {
    return Formats.CONTAINERS.stream().filter(container -> container.recognises(head)).findFirst();
  }

  private static boolean isJsonForm(byte[] head) {
    String text = Text.decode(head).stripLeading();
    return text.startsWith("{") && (text.contains("\"navsmith\"") || text.contains("\"document\""));
  }

  private static NoMeshException unknown(byte[] bytes) {

    String known =
        Formats.ALL.stream()
            .flatMap(format -> format.extensions().stream())
            .collect(Collectors.joining(" "));
    return new NoMeshException(
        "is no kind of file that navsmith reads ("
            + known
            + "). It starts with "
            + Quotes.start(bytes, 8)
            + ".");
  }
}
