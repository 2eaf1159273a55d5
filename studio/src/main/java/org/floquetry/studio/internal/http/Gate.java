package org.floquetry.studio.internal.http;

import com.sun.net.httpserver.HttpExchange;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Lets in only the user who started the studio. Other users of the machine lack the token, and
 * other sites in the user's browser give themselves away by their Host or Origin.
 *
 * <p>The token is the first part of every path. A cookie would also go to every other port.
 */
public final class Gate {
  private static final SecureRandom RANDOM = new SecureRandom();

  private final int port;
  private final String token = secret();

  /** Stands in for the token on a browser's command line, which other users can read. */
  private final String ticket = secret();

  private final AtomicBoolean ticketUsed = new AtomicBoolean();

  public Gate(int port) {
    this.port = port;
  }

  private static String secret() {
    byte[] bytes = new byte[16];
    RANDOM.nextBytes(bytes);
    return "/" + HexFormat.of().formatHex(bytes) + "/";
  }

  /** The page's address, with the token. */
  public URI address() {
    return URI.create("http://127.0.0.1:" + port + token);
  }

  /** An address that leads to the page once. */
  public URI invitation() {
    return address().resolve(ticket);
  }

  /** The path behind the token, or nothing for the one use of the invitation. Rejects all else. */
  public Optional<String> admit(HttpExchange exchange) {
    List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    if (hosts.size() != 1
        || !Set.of("127.0.0.1:" + port, "localhost:" + port).contains(hosts.get(0))) {
      throw forbidden("The studio answers to 127.0.0.1 and localhost alone.");
    }
    List<String> origins = exchange.getRequestHeaders().getOrDefault("Origin", List.of());
    if (!origins.stream().allMatch(("http://" + hosts.get(0))::equals)) {
      throw forbidden("The studio answers its own page alone.");
    }
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    if (startsWith(path, token)) {
      return Optional.of(path.substring(token.length()));
    }
    if (startsWith(path, ticket) && !ticketUsed.getAndSet(true)) {
      return Optional.empty();
    }
    throw forbidden(
        "This address lacks the token. Open the whole one that 'floquetry studio' printed.");
  }

  /** Takes as long for a near miss as for a far one. */
  private static boolean startsWith(String path, String secret) {
    return MessageDigest.isEqual(
        secret.getBytes(StandardCharsets.UTF_8),
        path.substring(0, Math.min(path.length(), secret.length()))
            .getBytes(StandardCharsets.UTF_8));
  }

  private static Rejection forbidden(String message) {
    return new Rejection(HttpURLConnection.HTTP_FORBIDDEN, message);
  }
}
