package org.floquetry.studio.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.floquetry.design.InputException;
import org.floquetry.design.Workspace;

/**
 * A stack on the start page.
 *
 * @param name that of its file among the manual's examples
 * @param measure what its plot shows at first
 * @param wave the incident one that shows it best
 */
public record Example(String name, String title, String about, String measure, String wave) {
  private static final String STARTER = "stack.yaml";
  private static final String RESOURCES = "/org/floquetry/studio/examples/";
  private static final Pattern MAP = Pattern.compile("\\.\\./maps/([\\w.]+)");

  /** The cross of the first map, for a picture of a stack whose maps are not in the folder yet. */
  private static final String MAPPED_COVER =
      "{lattice: {px: 8, py: 8}, frequency: 20, stack: [{aperture: {jerusalem: {span: 4, width:"
          + " 0.4, cap: 1.6}}}]}";

  public static final List<Example> ALL =
      List.of(
          new Example(
              STARTER,
              "Ring-slot filter",
              "A commented file to start your own design from.",
              "Magnitude",
              "TE"),
          new Example(
              "jerusalem-bowtie.yaml",
              "Screens from field maps",
              "Two exports, turned and scaled. Copies them into the folder maps.",
              "Magnitude",
              "TE"),
          new Example(
              "converter-optimize.yaml",
              "Polarisation converter",
              "Five twisted slots turn y into x.",
              "Magnitude",
              "TE"),
          new Example(
              "loaded-absorber.yaml",
              "Wideband absorber",
              "A loop with four chip resistors over a ground plane.",
              "Magnitude",
              "TE"),
          new Example(
              "tunable-reflector.yaml",
              "Tunable reflector",
              "The bias of a varactor moves the resonance.",
              "Magnitude",
              "TE"),
          new Example(
              "mushroom.yaml",
              "Mushroom surface",
              "Patches on vias, under an oblique wave.",
              "Phase",
              "TM"),
          new Example(
              "terahertz-gold-mesh.yaml",
              "Terahertz mesh",
              "Cross slots in lossy gold on a film.",
              "Magnitude",
              "TE"),
          new Example(
              "gratings-four.yaml",
              "Four slit gratings",
              "A stack that is uniform along x.",
              "Magnitude",
              "TM"));

  public static Example named(String name) {
    return ALL.stream()
        .filter(example -> example.name.equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    name + ": There is no such example. Pick one on the start page."));
  }

  private static InputStream resource(String path) {
    return Objects.requireNonNull(Example.class.getResourceAsStream(RESOURCES + path), path);
  }

  private String text() throws IOException {
    if (name.equals(STARTER)) {
      // Its first lines are about the command line.
      return Workspace.starter().replaceFirst("(?s)^.*?(?=# Lengths)", "");
    }
    try (InputStream in = resource("stacks/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** A stack that looks like it, and needs no files. */
  public String cover() throws IOException {
    return MAP.matcher(text()).find() ? MAPPED_COVER : text();
  }

  /** Puts its maps into a workspace, and returns its text for a file at the top of that. */
  public String install(Workspace workspace, Documents documents) throws IOException {
    String text = text();
    for (String map :
        MAP.matcher(text).results().map(found -> found.group(1)).distinct().toList()) {
      Path folder = Files.createDirectories(workspace.resolve("maps"));
      try (Scratch scratch = new Scratch(folder);
          InputStream in = resource("maps/" + map)) {
        Files.copy(in, scratch.file(map));
        text = text.replace("../maps/" + map, "maps/" + documents.keep(scratch.file(map), folder));
      }
    }
    return text;
  }
}
