package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.Back;
import org.floquetry.circuit.internal.fit.Renormaliser;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.measured.Measured;
import org.floquetry.cli.internal.measured.Ports;
import org.floquetry.cli.internal.output.Entry;
import org.floquetry.cli.internal.stackfile.Design;
import org.floquetry.importer.internal.curves.CurveException;
import org.floquetry.importer.internal.curves.CurveFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads S-parameters from a file. */
final class DataArguments {
  @Option(
      names = "--port",
      paramLabel = "PORT=WAVE",
      description = "Which wave a port of the file is: front-TE, front-TM, back-TE or back-TM.")
  private Map<String, String> ports = new LinkedHashMap<>();

  @Option(
      names = "--polarisation",
      paramLabel = "TE|TM",
      description = "The incident wave to use, or that a two-port file holds.")
  private @Nullable Polarisation wave;

  @Option(
      names = "--entry",
      split = ",",
      paramLabel = "NAME",
      description = "The entries to use, as in S21 or S11_TE_TE. The default is all.")
  private List<String> entries = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "NAME=VALUE",
      description = "Picks one run from a file that holds a sweep.")
  private Map<String, String> where = new LinkedHashMap<>();

  @Option(names = "--from", paramLabel = "GHZ", description = "The lower end of the band.")
  private @Nullable Double from;

  @Option(names = "--to", paramLabel = "GHZ", description = "The upper end of the band.")
  private @Nullable Double to;

  @Option(
      names = "--renormalise",
      description = "Converts a Touchstone file from its stated ohms to the wave impedances.")
  private boolean renormalise;

  /** The chosen part of a file. The band, in hertz, holds where no option gives another. */
  Measured read(
      Path path, @Nullable Design design, Map<String, String> settings, double low, double high) {
    double lowest = from == null ? low : from * 1e9;
    double highest = to == null ? high : to * 1e9;
    if (!(lowest <= highest)) {
      throw new InputException("The band's ends are crossed. Give --from below --to.");
    }
    CurveFile file;
    try {
      file = CurveFile.read(path);
    } catch (CurveException refusal) {
      throw new InputException(String.valueOf(refusal.getMessage()));
    }
    boolean closed = design != null && design.closed();
    List<Incidence> incidences = design == null ? List.of() : design.incidences();
    Measured data =
        Measured.of(file, Ports.of(file, ports, wave, closed), where, incidences)
            .within(lowest, highest);
    if (renormalise) {
      data =
          data.renormalised(
              design == null
                  ? new Renormaliser(Medium.VACUUM, new Back.Open(Medium.VACUUM), data.incidence())
                  : new Renormaliser(
                      design.stack().internal().front(),
                      design.stack().internal().back(),
                      data.incidence()));
    }
    for (String name : entries) {
      data.only(series -> matches(series.entry(), name), "'" + name + "'. Correct --entry.");
    }
    return data.only(
            series -> isWanted(series.entry()), "of that polarisation. Change --polarisation.")
        .only(
            series -> !closed || series.entry().in().side() + series.entry().out().side() == 2,
            "on the front, and the stack is closed behind. Check the ports.");
  }

  private boolean isWanted(Entry entry) {
    return (wave == null || entry.in().polarisation() == wave)
        && (entries.isEmpty() || entries.stream().anyMatch(name -> matches(entry, name)));
  }

  private static boolean matches(Entry entry, String name) {
    return entry.name().equalsIgnoreCase(name)
        || entry.name().substring(0, 3).equalsIgnoreCase(name);
  }
}
