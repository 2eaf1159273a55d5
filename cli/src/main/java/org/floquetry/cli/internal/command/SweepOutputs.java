package org.floquetry.cli.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floquetry.design.Outputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what a sweep's files show. */
final class SweepOutputs {
  @Option(
      names = "--against",
      paramLabel = "NAME",
      description = "The parameter, theta or phi that plots vary. By default the first.")
  private String against = "";

  @Option(
      names = "--at",
      paramLabel = "NAME=VALUE",
      description = "Where plots hold another parameter or angle. The nearest value is taken.")
  private Map<String, Double> held = new LinkedHashMap<>();

  @Option(
      names = "--entry",
      split = ",",
      paramLabel = "NAME",
      description = "The S-parameters to plot, as in S21_TM_TE. By default the transmission.")
  private List<String> entries = new ArrayList<>();

  @Option(
      names = "--show",
      split = ",",
      paramLabel = "WHAT",
      description =
          "What plots show: magnitude, phase, unwrapped_phase, delay or axial_ratio; or quantities"
              + " such as S11_TE_TE_deg, which also become columns.")
  private List<String> shown = new ArrayList<>();

  @Option(names = "--ports", paramLabel = "PAIR", description = RunCommand.PORTS)
  private @Nullable String ports;

  Outputs of(StackArguments arguments) {
    Outputs outputs =
        arguments
            .outputs()
            .against(against, held)
            .showing(Stream.concat(entries.stream(), shown.stream()).toList());
    return ports == null ? outputs : outputs.withPorts(ports);
  }
}
