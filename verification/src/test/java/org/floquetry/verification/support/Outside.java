package org.floquetry.verification.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Programs outside the tests' process. A test that lacks its program is skipped, or fails in CI.
 */
public final class Outside {
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  public static final String CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .filter(entry -> Files.exists(Path.of(entry)))
          .collect(Collectors.joining(File.pathSeparator));

  private Outside() {}

  /** The first of these names that is on the PATH. */
  public static String require(String... names) {
    Optional<Path> found =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), names[0] + " is not on the PATH");
    return found.orElseThrow().toString();
  }

  /** A Python that has a module. Debian's packages serve only Debian's own. */
  public static String python(Path folder, String module) throws Exception {
    String found = "";
    for (String python : List.of("/usr/bin/python3", require("python3"))) {
      if (found.isEmpty()
          && Files.isExecutable(Path.of(python))
          && run(
                      folder,
                      "",
                      python,
                      "-c",
                      "import importlib.util as u, sys; sys.exit(not u.find_spec('"
                          + module
                          + "'))")
                  .status()
              == 0) {
        found = python;
      }
    }
    assumeTrue(!found.isEmpty(), "No Python has the module " + module);
    return found;
  }

  /** Runs a command in a folder, which is also put on its PATH. */
  public static Program run(Path folder, String input, String... command)
      throws IOException, InterruptedException {
    Path in = Files.writeString(folder.resolve("process.in"), input);
    Path out = folder.resolve("process.out");
    Path err = folder.resolve("process.err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    builder.environment().put("FLOQUETRY_CACHE", "off");
    Process process =
        builder
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new IOException(command[0] + " hangs.");
    }
    return new Program(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
