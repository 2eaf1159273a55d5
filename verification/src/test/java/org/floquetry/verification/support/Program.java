package org.floquetry.verification.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.floquetry.cli.internal.command.Floquetry;

/** One run of the command line, within the tests' process. */
public record Program(int status, String out, String err) {
  /** The project's root. */
  public static final Path ROOT = Path.of(System.getProperty("floquetry.root")).normalize();

  public static Program run(Object... arguments) {
    return withInput("", arguments);
  }

  public static Program withInput(String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Floquetry.execute(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    // Whether a line of progress appears depends on the machine's speed.
    return new Program(
        status, out.toString(), err.toString().replaceAll("(?m)^progress: .*\\R", ""));
  }

  /** Writes a stack file, in which MAPS stands for the folder of the fixtures' maps. */
  public static Path stack(Path folder, String yaml) {
    try {
      return Files.writeString(
          folder.resolve("stack.yaml"),
          yaml.replace("MAPS", ROOT.resolve("fixtures/maps").toString()));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Solves a stack, and returns its CSV. */
  public static Table solve(Path folder, String yaml) {
    run("run", stack(folder, yaml), "-o", folder.resolve("out.csv")).succeeded();
    return Table.read(folder.resolve("out.csv"));
  }

  public Program succeeded() {
    assertEquals(0, status, err);
    return this;
  }

  /** Asserts status 2 and one line of message that holds all these words. */
  public void refused(String... words) {
    assertEquals(2, status, err);
    assertEquals(1, err.lines().count(), err);
    assertFalse(err.contains("Exception"), err);
    for (String word : words) {
      assertTrue(err.contains(word), "'" + word + "' is not in: " + err);
    }
  }
}
