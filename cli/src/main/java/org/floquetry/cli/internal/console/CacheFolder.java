package org.floquetry.cli.internal.console;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.floquetry.design.InputException;

/** Where the command line keeps profiles between runs, as the environment has it. */
public final class CacheFolder {
  /**
   * These solve design after design, and would only fill the cache with shapes that never return.
   */
  private static final List<String> STREAMS = List.of("serve", "studio", "sweep", "optimize");

  private static final String LIMIT = "FLOQUETRY_CACHE_MB";

  private CacheFolder() {}

  /** The library's system properties for a command. There are none if nothing is to be kept. */
  public static Map<String, String> properties(String command, UnaryOperator<String> environment) {
    String given = environment.apply("FLOQUETRY_CACHE");
    String folder = given.isEmpty() ? usual(environment) : given;
    if (STREAMS.contains(command) || folder.isEmpty() || folder.equalsIgnoreCase("off")) {
      return Map.of();
    }
    String limit = environment.apply(LIMIT).strip();
    if (limit.isEmpty()) {
      return Map.of("floquetry.cache", folder);
    }
    if (!limit.matches("\\d{1,9}")) {
      throw new InputException(
          LIMIT
              + " is '"
              + limit
              + "'. Give a whole number of megabytes, or set FLOQUETRY_CACHE=off.");
    }
    // A leading zero would make the number octal.
    return Map.of(
        "floquetry.cache",
        folder,
        "floquetry.cache.megabytes",
        String.valueOf(Integer.parseInt(limit)));
  }

  private static String usual(UnaryOperator<String> environment) {
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      if (!environment.apply(variable).isEmpty()) {
        return environment.apply(variable) + "/floquetry";
      }
    }
    String home = environment.apply("HOME");
    return home.isEmpty() ? "" : home + "/.cache/floquetry";
  }
}
