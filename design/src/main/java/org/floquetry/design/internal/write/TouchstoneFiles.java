package org.floquetry.design.internal.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.internal.line.HalfSpaces;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The Touchstone files that one name stands for, one for each angle, settled before solving. */
public final class TouchstoneFiles {
  /** The extensions. */
  public static final List<String> EXTENSIONS = List.of("s2p", "s4p");

  /** −40 dB. */
  private static final double NEGLIGIBLE = 0.01;

  private final Path name;
  private final List<Path> files;
  private final List<Port> ports;
  private final boolean assumed;

  /** Refuses a name or a choice of ports that does not suit the design. */
  public TouchstoneFiles(Path name, ParsedDesign design, @Nullable PortChoice choice) {
    this.name = name;
    files = byAngle(name, design);
    OutputFiles.check(files, EXTENSIONS, design.inputs());
    boolean two = OutputFiles.extension(name).equals("s2p");
    PortChoice chosen =
        Objects.requireNonNullElse(choice, design.closed() ? PortChoice.FRONT : PortChoice.TE);
    if (two && design.closed() && chosen != PortChoice.FRONT) {
      throw new InputException(
          name
              + ": The stack ends in a wall, so it has no port behind. Leave out --ports, for the"
              + " two ports in front.");
    }
    ports = two ? chosen.ports() : List.of(Port.values());
    assumed = two && choice == null && !design.closed();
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

  private static Path fileFor(Path name, Incidence incidence) {
    return name.resolveSibling(Text.withAngles(String.valueOf(name.getFileName()), incidence));
  }

  /** Adds the files, and returns what their user must know of them. */
  public List<String> addTo(OutputFiles outputs, Run run) {
    HalfSpaces sides = HalfSpaces.of(run.design().stack().internal());
    double leftOut = 0;
    boolean uniform = true;
    for (int i = 0; i < files.size(); i++) {
      TouchstoneWriter touchstone = new TouchstoneWriter(run, run.responses().get(i), ports, sides);
      outputs.add(files.get(i), OutputFiles.text(touchstone::write));
      leftOut = Math.max(leftOut, touchstone.leftOut());
      uniform &= touchstone.hasOneImpedance();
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
