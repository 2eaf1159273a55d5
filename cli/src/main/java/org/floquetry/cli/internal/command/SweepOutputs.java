package org.floquetry.cli.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.design.Outputs;
import picocli.CommandLine.Option;

/** The options that choose what a sweep's plots show. */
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

  Outputs of(StackArguments arguments) {
    return arguments.outputs().against(against, held).showing(entries);
  }
}
