package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.study.Grid;
import org.floquetry.cli.internal.study.Results;
import org.floquetry.cli.internal.study.Slice;
import org.floquetry.cli.internal.study.SweepPlot;
import picocli.CommandLine.Option;

/** The table and plots of a sweep, and the options that choose what the plots show. */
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

  /** The grid, once there are outputs and they are writable and of these kinds. */
  static Grid grid(StackArguments arguments, String... extensions) {
    if (arguments.outputs.isEmpty()) {
      throw new InputException(
          "There is no output. Name one, as with -o sweep." + extensions[0] + ".");
    }
    return new Grid(arguments.design(extensions), arguments.settings);
  }

  /** Checks the options against the grid. */
  SweepPlot plot(Grid grid) {
    return new SweepPlot(grid, new Slice(grid, against, held), entries);
  }

  static void write(List<Path> outputs, Results results, SweepPlot plot) {
    OutputFiles files = new OutputFiles();
    for (Path file : outputs) {
      files.add(
          file,
          OutputFiles.extension(file).equals("csv")
              ? OutputFiles.text(results::writeCsv)
              : OutputFiles.picture(file, () -> plot.picture(results)));
    }
    files.write();
  }
}
