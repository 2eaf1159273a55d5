package org.floquetry.studio;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.floquetry.design.InputException;
import org.floquetry.design.Workspace;
import org.floquetry.studio.internal.api.Routes;
import org.floquetry.studio.internal.files.Documents;
import org.floquetry.studio.internal.http.Gate;

/** A running studio: a server on the loopback address, for one folder. */
public final class Studio implements AutoCloseable {
  private static final int LAST_PORT = 65_535;

  private final HttpServer server;
  private final Gate gate;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  private Studio(HttpServer server) {
    this.server = server;
    gate = new Gate(server.getAddress().getPort());
  }

  /**
   * Starts one.
   *
   * @param stack a stack file under the folder, to show in place of the start page
   * @param port zero for any that is free
   * @param defects takes the faults of the program itself, which the page can only mention
   */
  public static Studio start(
      Path folder, Optional<Path> stack, int port, Consumer<Throwable> defects) {
    Workspace workspace = Workspace.of(folder);
    Optional<String> first = stack.map(file -> opened(workspace, file));
    Studio studio = new Studio(listen(port));
    studio.server.createContext("/", new Routes(studio.gate, workspace, first, defects)::handle);
    studio.server.setExecutor(studio.threads);
    studio.server.start();
    return studio;
  }

  /** The name of a file that can be opened. */
  private static String opened(Workspace workspace, Path file) {
    Documents documents = new Documents(workspace);
    String name = documents.nameOf(workspace.resolve(file.toAbsolutePath().toString()));
    try {
      documents.open(name);
    } catch (IOException fault) {
      throw new InputException(file + ": Cannot read it. Check its permissions.");
    }
    return name;
  }

  private static HttpServer listen(int port) {
    if (port < 0 || port > LAST_PORT) {
      throw new InputException(
          "--port is " + port + ". Give one up to " + LAST_PORT + ", or leave it out.");
    }
    // Otherwise the end of each answer may wait 40 ms for the acknowledgement of its start.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      return HttpServer.create(
          new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException fault) {
      throw new InputException(
          "--port: Cannot listen on "
              + port
              + ": "
              + fault.getMessage()
              + ". Give another, or leave it out.");
    }
  }

  /** The address that its socket is bound to. */
  InetSocketAddress socket() {
    return server.getAddress();
  }

  /** The page's address. It holds the token, so whoever has it can read and write the folder. */
  public URI address() {
    return gate.address();
  }

  /** An address that leads to the page once, for a browser's command line. */
  public URI invitation() {
    return gate.invitation();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
