package dev.navsmith.viewer;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Answers the page. No part of a request is ever taken as the name of a file. */
final class Requests implements HttpHandler {
  /** Any port, since a tunnel may have another. A name that merely resolves to us is foreign. */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?");

  private final byte[] page;
  private final LiveScene scene;

  Requests(Page page, LiveScene scene) {
    this.page = page.served();
    this.scene = scene;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers headers = exchange.getResponseHeaders();
      headers.set("Cache-Control", "no-store");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("X-Frame-Options", "DENY");
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      if (!isOurs(exchange.getRequestHeaders())) {
        refuse(
            exchange, HttpURLConnection.HTTP_FORBIDDEN, "This server answers only its own page.");
      } else if (!exchange.getRequestMethod().equals("GET")) {
        headers.set("Allow", "GET");
        refuse(exchange, HttpURLConnection.HTTP_BAD_METHOD, "This server answers only GET.");
      } else if ("/".equals(exchange.getRequestURI().getPath())) {
        send(exchange, HttpURLConnection.HTTP_OK, "text/html", page);
      } else {
        sendPack(exchange);
      }
    }
  }

  private static boolean isOurs(Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    return hosts.size() == 1
        && OWN_HOST.matcher(hosts.get(0)).matches()
        && headers.getOrDefault("Origin", List.of()).stream()
            .allMatch(origin -> origin.equalsIgnoreCase("http://" + hosts.get(0)));
  }

  private void sendPack(HttpExchange exchange) throws IOException {
    Optional<Pack> pack;
    try {
      pack = pack(exchange.getRequestURI());
    } catch (UsageException e) {
      refuse(exchange, HttpURLConnection.HTTP_BAD_REQUEST, String.valueOf(e.getMessage()));
      return;
    } catch (RuntimeException e) {
      String message =
          e instanceof NavsmithException ? String.valueOf(e.getMessage()) : e.toString();
      refuse(exchange, HttpURLConnection.HTTP_INTERNAL_ERROR, message);
      return;
    }
    if (pack.isEmpty()) {
      refuse(exchange, HttpURLConnection.HTTP_NOT_FOUND, "There is no such page.");
      return;
    }
    exchange.getResponseHeaders().set("Content-Type", "application/octet-stream");
    exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, pack.get().size());
    pack.get().writeTo(exchange.getResponseBody());
  }

  private Optional<Pack> pack(URI uri) {
    LiveScene.Loaded loaded = scene.loaded();
    String name = Objects.toString(uri.getPath(), "").replaceFirst("^/", "");
    return switch (name) {
      case "state" -> Optional.of(scene.refresh());
      case "route" ->
          Optional.of(loaded.questions().route(parameter(uri, "from"), parameter(uri, "to")));
      case "position" -> Optional.of(loaded.questions().position(parameter(uri, "text")));
      default -> loaded.packs().get(name);
    };
  }

  private static String parameter(URI uri, String name) {
    return Stream.of(Objects.toString(uri.getRawQuery(), "").split("&"))
        .filter(pair -> pair.startsWith(name + "="))
        .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
        .findFirst()
        .orElseThrow(() -> new UsageException("The request lacks \"" + name + "\"."));
  }

  private static void refuse(HttpExchange exchange, int status, String why) throws IOException {
    send(exchange, status, "text/plain", why.getBytes(StandardCharsets.UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
    } else {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
