package org.floquetry.design.internal.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Port;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.design.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The Touchstone files that one name stands for, one for each angle or point, settled before
 * solving.
 */
public final class TouchstoneFiles {
  /** The extensions. */
  public static final List<String> EXTENSIONS = List.of("s1p", "s2p", "s4p");

  /** −40 dB. */
  static final double NEGLIGIBLE = 0.01;

  private final Path name;
  private final List<Path> files;
  private final List<Port> ports;
  private final boolean assumed;

  /** One file for each angle of a design. */
  public TouchstoneFiles(Path name, ParsedDesign design, @Nullable PortChoice choice) {
    this(name, byAngle(name, design), design, choice);
  }

  /** Refuses files or a choice of ports that do not suit the design. */
  public TouchstoneFiles(
      Path name, List<Path> files, ParsedDesign design, @Nullable PortChoice choice) {
    this.name = name;
    this.files = files;
    OutputFiles.check(files, EXTENSIONS, design.inputs());
    int count = OutputFiles.extension(name).charAt(1) - '0';
    boolean inFront = count == 2 && design.closed();
    PortChoice chosen =
        Objects.requireNonNullElse(choice, inFront ? PortChoice.FRONT : PortChoice.TE);
    if (inFront && chosen != PortChoice.FRONT) {
      throw new InputException(
          name
              + ": The stack ends in a wall, so it has no port behind. Leave out --ports, for the"
              + " two ports in front.");
    }
    if (count == 1 && chosen == PortChoice.FRONT) {
      throw new InputException(
          name + ": It has one port, and 'front' names two. Give --ports=te or --ports=tm.");
    }
    ports = count == 4 ? List.of(Port.values()) : chosen.ports().subList(0, count);
    assumed = count < 4 && choice == null && !inFront;
  }

  /** Whether a file's extension is one of Touchstone's. */
  public static boolean takes(Path file) {
    return EXTENSIONS.contains(OutputFiles.extension(file));
  }

  /** The user's choice of ports, once one of the outputs is known to need it. */
  public static @Nullable PortChoice choice(Optional<String> word, List<Path> outputs) {
    PortChoice choice =
        word.map(name -> Spelling.choice("--ports", name, PortChoice.class)).orElse(null);
    if (choice != null
        && outputs.stream()
            .noneMatch(file -> takes(file) && !OutputFiles.extension(file).equals("s4p"))) {
      throw new InputException(
          "--ports: It picks the ports of an .s1p or .s2p, and no -o names one. Add that, or remove"
              + " it.");
    }
    return choice;
  }

  /** The file for each angle. Refuses a name that does not tell them apart. */
  static List<Path> byAngle(Path name, ParsedDesign design) {
    List<Path> files =
        design.incidences().stream().map(incidence -> fileFor(name, incidence)).toList();
    if (Set.copyOf(files).size() < files.size()) {
      throw new InputException(
          name
              + ": A Touchstone file holds one angle, and the stack has "
              + files.size()
              + ". Put {theta} and {phi} in the name for a file each, as in -o"
              + " 'out_{theta}_{phi}."
              + OutputFiles.extension(name)
              + "'.");
    }
    return files;
  }

  /** A name with the angles put in. */
  public static Path fileFor(Path name, Incidence incidence) {
    return name.resolveSibling(Text.withAngles(String.valueOf(name.getFileName()), incidence));
  }

  /** Adds the files, and returns what their user must know of them. */
  public List<String> addTo(OutputFiles outputs, Run run) {
    return addTo(outputs, at -> Optional.of(StatedWave.of(run, run.responses().get(at))));
  }

  /**
   * The same for waves that are fetched by the number of their file, and not kept. A file with none
   * is left out.
   */
  public List<String> addTo(OutputFiles outputs, IntFunction<Optional<StatedWave>> waves) {
    IntFunction<Optional<TouchstoneWriter>> writers =
        at -> waves.apply(at).map(wave -> new TouchstoneWriter(wave, ports));
    double leftOut = 0;
    boolean uniform = true;
    for (int i = 0; i < files.size(); i++) {
      int at = i;
      Optional<TouchstoneWriter> touchstone = writers.apply(at);
      if (touchstone.isPresent()) {
        outputs.add(
            files.get(at), OutputFiles.text(out -> writers.apply(at).orElseThrow().write(out)));
        leftOut = Math.max(leftOut, touchstone.get().leftOut());
        uniform &= touchstone.get().hasOneImpedance();
      }
    }
    List<String> warnings = new ArrayList<>();
    if (assumed) {
      warnings.add(name + " holds TE only. Choose with --ports=te or --ports=tm, or write .s4p.");
    }
    if (leftOut > NEGLIGIBLE) {
      warnings.add(
          name
              + " leaves out the other polarisation, which reaches "
              + Text.fixed(Entry.decibels(leftOut), 1)
              + " dB and will look like loss. Write .s4p to keep it.");
    }
    if (!uniform) {
      warnings.add(
          name
              + " has ports of different impedances, stated in its comments. If your reader"
              + " skips comments, set them by hand before you renormalise.");
    }
    return warnings;
  }
}
