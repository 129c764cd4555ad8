package dev.navsmith.viewer;

import dev.navsmith.io.Output;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/**
 * The web page, as one file. No name from a mesh is ever a part of its HTML: names travel in packs,
 * and the script sets them as text.
 */
final class Page {
  private final String html;

  private Page(String html) {
    this.html = html;
  }

  /** Puts the page together from what the build left among the classes. */
  static Page load() {
    return load("page/");
  }

  static Page load(String folder) {
    String script = resource(folder + "page.js");
    String style = resource(folder + "page.css");
    String policy =
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; connect-src 'self';"
            + (" script-src '" + hash(script) + "'; style-src '" + hash(style) + "'");
    return new Page(
        resource(folder + "index.html")
            .replace("{policy}", policy)
            .replace("<!-- style -->", "<style>" + style + "</style>")
            .replace("<!-- script -->", "<script type=\"module\">" + script + "</script>"));
  }

  /** Returns the page that asks its server for packs. */
  byte[] served() {
    return html.getBytes(StandardCharsets.UTF_8);
  }

  /** Returns the page with all packs in it, each compressed by itself and read when needed. */
  Output.Content exported(Packs packs, Job job) {
    List<String> elements =
        job.map("Packing", packs.names(), name -> element(name, packs.get(name).orElseThrow()));
    int end = html.lastIndexOf("</body>");
    return out -> {
      out.write(html.substring(0, end).getBytes(StandardCharsets.UTF_8));
      for (String element : elements) {
        out.write(element.getBytes(StandardCharsets.UTF_8));
      }
      out.write(html.substring(end).getBytes(StandardCharsets.UTF_8));
    };
  }

  private static String element(String name, Pack pack) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes, 1 << 16)) {
      pack.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "<script type=\"application/gzip\" data-pack=\""
        + name
        + "\">"
        + Base64.getEncoder().encodeToString(bytes.toByteArray())
        + "</script>\n";
  }

  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new NavsmithException(
            "This navsmith was built without the viewer's page, which takes Node.js. Install"
                + " Node.js 18 or later with npm, and build again with 'mvn package -DskipTests'."
                + " 'navsmith render' works without it.");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
