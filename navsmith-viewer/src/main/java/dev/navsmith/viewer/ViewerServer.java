package dev.navsmith.viewer;

import com.sun.net.httpserver.HttpServer;
import dev.navsmith.job.NavsmithException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A running viewer, which only this computer can reach. See {@link Viewer#serve}. */
public final class ViewerServer implements AutoCloseable {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  /** As many as a browser has connections, so that a long check holds up no click. */
  private static final int THREADS = 6;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final CountDownLatch closed = new CountDownLatch(1);

  ViewerServer(Requests requests, int port) {
    try {
      server =
          HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0);
    } catch (IOException e) {
      throw new NavsmithException(
          "", "", "Port " + port + " cannot be used: " + e.getMessage() + ". Choose another.", e);
    }
    server.createContext("/", requests);
    server.setExecutor(threads);
    server.start();
  }

  /** Returns the address of the page. */
  public URI address() {
    InetSocketAddress bound = server.getAddress();
    return URI.create(
        "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/");
  }

  /** Waits until another thread closes the server. */
  public void awaitClose() throws InterruptedException {
    closed.await();
  }

  /** Stops the server and frees its port. */
  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
    closed.countDown();
  }
}
