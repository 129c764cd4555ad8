package dev.navsmith.viewer;

import static dev.navsmith.viewer.Meshes.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.navsmith.job.NavsmithException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
  private static final Page STUB = Page.load("stub/");

  @TempDir Path folder;
  private Path mesh;
  private ViewerServer server;

  private record Reply(int status, byte[] body) {}

  @BeforeEach
  void serve() throws IOException {
    mesh = folder.resolve(Meshes.markupFileName());
    Meshes.write(mesh, square(1_000_000, 10, 0, "place:" + Meshes.MARKUP));
    server = Viewer.of(mesh).serve(STUB, 0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** The address is that of the socket, so it would be 0.0.0.0 if others could reach it. */
  @Test
  void itListensOnLoopbackOnly() throws IOException {
    assertThat(InetAddress.getByName(server.address().getHost()).isLoopbackAddress()).isTrue();
    assertThat(get("/").status).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: foreign.example",
        "Host: localhost.foreign.example",
        "Host: 127.0.0.1.foreign.example:80",
        "Host: localhost\r\nHost: foreign.example",
        "Accept: */*",
        "Host: localhost:7\r\nOrigin: http://foreign.example",
        "Host: localhost:7\r\nOrigin: http://localhost:8",
        "Host: localhost:7\r\nOrigin: null"
      })
  void aForeignHostOrOriginIsRefused(String headers) throws IOException {
    assertThat(send("GET /", headers).status).isEqualTo(403);
    assertThat(send("GET /mesh", headers).status).isEqualTo(403);
  }

  @Test
  void itsOwnOriginIsServedThroughATunnelToo() throws IOException {
    assertThat(send("GET /mesh", "Host: localhost:7\r\nOrigin: http://localhost:7").status)
        .isEqualTo(200);
  }

  @Test
  void itServesNothingButThePageAndTheMesh() throws IOException {
    Path beside = Files.writeString(folder.resolve("beside.txt"), "private");
    for (String path :
        List.of(
            "/beside.txt",
            "/../beside.txt",
            "/%2e%2e/beside.txt",
            beside.toUri().getRawPath(),
            "/page.js",
            "/Page.class",
            "/details/1",
            "/details/-1",
            "/colours/../mesh")) {
      assertThat(get(path).status).as(path).isEqualTo(404);
    }
    assertThat(send("POST /mesh", "Host: localhost").status).isEqualTo(405);
    assertThat(get("/route?from=1,2,3").status).isEqualTo(400);
    assertThat(get("/position?text=nowhere").status).isEqualTo(400);
  }

  @Test
  void theMeshComesAsFloatsAroundAnOrigin() throws IOException {
    byte[] pack = get("/mesh").body;
    JsonNode header = header(pack);
    ByteBuffer bytes = ByteBuffer.wrap(pack).order(ByteOrder.LITTLE_ENDIAN);
    int start = 4 + bytes.getInt(0) + 4 * header.at("/triangles/0").asInt();
    assertThat(header.at("/frame/origin/0").asDouble()).isEqualTo(1_000_005);
    assertThat(header.at("/triangles/1").asInt()).isEqualTo(18);
    for (int i = 0; i < 18; i++) {
      assertThat(Math.abs(bytes.getFloat(start + 4 * i))).isEqualTo(i % 3 == 2 ? 0 : 5);
    }
  }

  @Test
  void changedFilesAreReadAgainAndBrokenOnesKeepTheMesh() throws IOException {
    String first = state().get("revision").asText();
    assertThat(state().get("revision").asText()).isEqualTo(first);

    Files.writeString(mesh, "v 0 0 0\nf 1 2 nonsense\n");
    assertThat(state().get("problem").asText()).contains("line 2");
    assertThat(state().get("revision").asText()).isEqualTo(first);
    Files.delete(mesh);
    assertThat(state().get("problem").asText()).contains("no such file");

    Meshes.write(mesh, square(0, 10, 0), square(10, 10, 0));
    assertThat(state().get("revision").asText()).isNotEqualTo(first);
    assertThat(state().get("problem").asText()).isEmpty();
    JsonNode header = header(get("/mesh").body);
    assertThat(header.at("/facts/0").asText()).isEqualTo("2 polygons");
    assertThat(header.at("/frame/origin/0").asDouble()).isEqualTo(1_000_005);
  }

  @Test
  void anExportHoldsNamesOnlyInItsPacksAndNoFolders() throws IOException {
    Path page = folder.resolve("page.html");
    Viewer.of(mesh).export(STUB, page);
    String html = Files.readString(page);
    assertThat(html).doesNotContain("<b>", "&amp;");
    Matcher packs = Pattern.compile("data-pack=\"([^\"]+)\">([^<]+)<").matcher(html);
    Map<String, JsonNode> headers = new HashMap<>();
    while (packs.find()) {
      InputStream packed = new ByteArrayInputStream(Base64.getDecoder().decode(packs.group(2)));
      headers.put(packs.group(1), header(new GZIPInputStream(packed).readAllBytes()));
    }
    assertThat(headers).containsKeys("overlays", "findings", "colours/island", "details/0");
    assertThat(headers.get("mesh").at("/places/0/name").asText()).isEqualTo(Meshes.MARKUP);
    assertThat(headers.toString()).doesNotContain(folder.getFileName().toString());
  }

  @Test
  void aMissingPageOrATakenPortIsExplained() {
    assertThatThrownBy(() -> Page.load("unbuilt/")).hasMessageContaining("Install Node.js");
    assertThatThrownBy(() -> Viewer.of(mesh).serve(STUB, server.address().getPort()))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining("cannot be used");
  }

  /** Asks twice, as files are read only once they have stopped changing. */
  private JsonNode state() throws IOException {
    get("/state");
    return header(get("/state").body);
  }

  private static JsonNode header(byte[] pack) throws IOException {
    int length = ByteBuffer.wrap(pack).order(ByteOrder.LITTLE_ENDIAN).getInt();
    return new ObjectMapper().readTree(pack, 4, length);
  }

  private Reply get(String path) throws IOException {
    return send("GET " + path, "Host: " + server.address().getAuthority());
  }

  /** Writes the request itself, since Java's clients do not let one set Host. */
  private Reply send(String request, String headers) throws IOException {
    try (Socket socket = new Socket(server.address().getHost(), server.address().getPort())) {
      String text = request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
      byte[] all = socket.getInputStream().readAllBytes();
      String reply = new String(all, StandardCharsets.ISO_8859_1);
      return new Reply(
          Integer.parseInt(reply.substring(9, 12)),
          Arrays.copyOfRange(all, reply.indexOf("\r\n\r\n") + 4, all.length));
    }
  }
}
