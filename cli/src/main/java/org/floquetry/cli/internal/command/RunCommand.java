package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floquetry.design.Outputs;
import org.floquetry.design.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description =
        "Solves a stack. Writes csv, json, s4p, s2p, s1p, tep, rttbl, png, svg and html files; with"
            + " no -o, prints its bands and peaks.",
    footer = {
      "",
      "Examples:",
      "  floquetry run stack.yaml -o response.csv -o report.html --set gap=0.6",
      "  floquetry run angles.yaml -o 'response_{theta}_{phi}.s4p'",
      "  floquetry run - < stack.yaml > response.json"
    })
final class RunCommand extends Subcommand {
  static final String PORTS =
      "The ports of an .s1p or .s2p: te or tm, or front for both in front. The default is te, or"
          + " front for the .s2p of a stack that ends in a wall.";

  @Mixin private StackArguments arguments = new StackArguments();

  @Option(
      names = "--estimate-error",
      description =
          "Solves again with finer meshes and more harmonics, and prints the largest change.")
  private boolean estimate;

  @Option(
      names = "--orders",
      paramLabel = "FILE.csv",
      description = "Writes the angle and power of every propagating order.")
  private List<Path> orders = new ArrayList<>();

  @Option(
      names = "--loads",
      paramLabel = "FILE.csv",
      description = "Writes the voltage, current and power of every load.")
  private List<Path> loads = new ArrayList<>();

  @Option(
      names = "--power",
      paramLabel = "WATTS",
      description = "The incident power on one cell, for --loads. The default is 1.")
  private double watts = 1;

  @Option(
      names = "--load-ports",
      paramLabel = "FILE.sNp",
      description = "Writes the cell as Touchstone, with a port in the place of each load.")
  private List<Path> loadPorts = new ArrayList<>();

  @Option(
      names = "--show",
      split = ",",
      paramLabel = "WHAT",
      description =
          "What plots show: magnitude, phase, unwrapped_phase, delay, axial_ratio or orders;"
              + " entries such as S21_H_H; or quantities such as IPD_TE_deg, which also become"
              + " columns.")
  private List<String> measures = new ArrayList<>();

  @Option(
      names = "--error-band",
      description = "Shades the frequency error that the maps allow around each curve.")
  private boolean banded;

  @Option(names = "--ports", paramLabel = "PAIR", description = PORTS)
  private @Nullable String ports;

  @Option(
      names = "--json",
      description =
          "Prints the results, or the error, as JSON. A stack on standard input implies it.")
  private boolean json;

  @Override
  public void run() {
    Outputs outputs = outputs();
    Solution solution =
        arguments.work(
            design -> estimate ? design.solveAndEstimateError(outputs) : design.solve(outputs));
    if (json || arguments.isStandardInput()) {
      program().out.print(solution.json());
    } else {
      program().print(arguments.files.isEmpty() ? solution.summary() : List.of());
      program().print(solution.notes());
    }
    program().warn(solution.warnings());
  }

  private Outputs outputs() {
    Outputs outputs =
        arguments
            .outputs()
            .withSecondTables(orders)
            .showing(measures)
            .withLoadTables(loads, watts)
            .withLoadPorts(loadPorts);
    outputs = ports == null ? outputs : outputs.withPorts(ports);
    return banded ? outputs.withErrorBand() : outputs;
  }
}
