package org.floquetry.cli.internal.command;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the everyday commands on small stacks, so that Java loads the classes which they need. The
 * Unix launcher does this once, and keeps those classes in an archive that later starts map whole.
 */
public final class Rehearsal {
  /** Meshes under tilted waves. Their first profiles fail the check. */
  private static final String DRAWN =
      """
      parameters: {x: 0}
      lattice: {px: 8, py: 8}
      frequency: {from: 3, to: 9, points: 31}
      incidence: {theta: [0, 30], phi: 0}
      accuracy: low
      stack:
        - patch: {union: [{split_ring: {inner: 2.5 - x, outer: 3.5, gap: 1}}, {loop: {side: 3, width: 1}, rotate: 90}]}
        - layer: {thickness: 2, epsr: 3, tan_delta: 0.01}
        - patch: {rectangle: {wx: 5 - x, wy: 1.2}}
        - layer: {thickness: 0.1, epsr: 3}
        - patch: {rectangle: {wx: 5 - x, wy: 1.2}, shift: [4, 0]}
      """;

  private static final String CLOSED_FORMS =
      """
      lattice: {px: 8, py: 8}
      frequency: {from: 4, to: 14, points: 25}
      accuracy: low
      stack:
        - patch: &patch {rectangle: {wx: 6, wy: 5}, thickness: 0.018, metal: {conductivity: 5.8e7}}
        - layer: {thickness: 2, epsr: 2.2}
        - aperture: {ring: {inner: 2, outer: 3}}
        - layer: {thickness: 2}
      """;

  private static final String LOADED =
      """
      parameters: {c: 300}
      lattice: {px: 8, py: 8}
      frequency: 8
      accuracy: low
      stack:
        - patch:
            union: [{rectangle: {wx: 3, wy: 4}, shift: [-2, 0]}, {rectangle: {wx: 3, wy: 4}, shift: [2, 0]}]
            loads: [{at: [0, 0], along: x, length: 1, width: 1, series: {R_ohm: 1, C_fF: c}}]
        - layer: {thickness: 2, epsr: 2.2}
      back: ground
      sweep: {vary: {c: [200, 300]}}
      """;

  private Rehearsal() {}

  /** Takes a folder to write in, and a stack file with maps. Its status is the worst command's. */
  public static void main(String[] arguments) throws IOException {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("floquetry.cache", arguments[0]);
    System.exit(
        run(
            Path.of(arguments[0]),
            arguments[1],
            new PrintWriter(System.err, true, StandardCharsets.UTF_8)));
  }

  static int run(Path folder, String mapped, PrintWriter err) throws IOException {
    String drawn = Files.writeString(folder.resolve("drawn.yaml"), DRAWN).toString();
    String closed = Files.writeString(folder.resolve("closed.yaml"), CLOSED_FORMS).toString();
    String loaded = Files.writeString(folder.resolve("loaded.yaml"), LOADED).toString();
    String table = folder.resolve("out.csv").toString();
    String request = "{\"file\": \"" + drawn.replace("\\", "/") + "\", \"set\": {\"x\": X}}\n";
    byte[] requests =
        (request.replace("X}", "0}") + request.replace("X}", "0.01}"))
            .getBytes(StandardCharsets.UTF_8);
    int worst = 0;
    for (List<String> command :
        List.of(
            List.of("--version"),
            List.of("serve"),
            List.of("run", drawn, "-o", table),
            List.of("run", mapped, "-o", table, "-o", folder.resolve("out.png").toString()),
            List.of("run", closed),
            List.of("bloch", closed, "-o", table),
            List.of("sweep", loaded, "-o", table))) {
      worst =
          Math.max(
              worst,
              Floquetry.execute(
                  new ByteArrayInputStream(requests),
                  new PrintWriter(Writer.nullWriter()),
                  err,
                  command.toArray(String[]::new)));
    }
    return worst;
  }
}
