package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.circuit.Polarisation;
import org.floquetry.design.Curves;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

  @Option(
      names = "--front-plane",
      paramLabel = "MM",
      description =
          "How far the file's front reference plane lies outside the stack. Negative is inside.")
  private double frontPlane;

  @Option(names = "--back-plane", paramLabel = "MM", description = "The same for the back.")
  private double backPlane;

  @Mixin private AngleArguments angle = new AngleArguments();

  /** The chosen part of some files. */
  Curves in(List<Path> files) {
    Curves curves =
        Curves.in(files)
            .withPorts(ports)
            .withEntries(entries)
            .where(where)
            .at(angle.choice())
            .withReferencePlanes(frontPlane * 1e-3, backPlane * 1e-3);
    curves = wave == null ? curves : curves.withPolarisation(wave);
    curves = from == null ? curves : curves.from(from * 1e9);
    curves = to == null ? curves : curves.to(to * 1e9);
    return renormalise ? curves.renormalised() : curves;
  }
}
