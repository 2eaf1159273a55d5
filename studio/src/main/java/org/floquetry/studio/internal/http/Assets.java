package org.floquetry.studio.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page, its scripts and its two libraries, all from the class path. */
public final class Assets {
  private static final String PAGE = "/org/floquetry/studio/page/";
  private static final String ACE = "/META-INF/resources/webjars/ace/1.23.4/src-min-noconflict/";
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

  private static final Map<String, String> FOLDERS = Map.of("", PAGE, "ace/", ACE, "uplot/", UPLOT);
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
  private static final Pattern NAME =
      Pattern.compile("(|ace/|uplot/)([\\w.-]+\\.(html|js|css|svg))");

  private Assets() {}

  /** Sends the file at a path. */
  public static void send(String path, Reply reply) throws IOException {
    Matcher name = NAME.matcher(path.isEmpty() ? "index.html" : path);
    try (InputStream in =
        name.matches()
            ? Assets.class.getResourceAsStream(FOLDERS.get(name.group(1)) + name.group(2))
            : null) {
      if (in == null) {
        throw new Rejection(HttpURLConnection.HTTP_NOT_FOUND, "The studio has no such page.");
      }
      in.transferTo(
          reply.body(HttpURLConnection.HTTP_OK, TYPES.get(name.group(3)) + "; charset=utf-8"));
    }
  }
}
