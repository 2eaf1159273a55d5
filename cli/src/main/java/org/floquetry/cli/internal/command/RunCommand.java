package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floquetry.cli.internal.output.Csv;
import org.floquetry.cli.internal.output.Measure;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.output.ResponsePlot;
import org.floquetry.cli.internal.output.Run;
import org.floquetry.cli.internal.output.Summary;
import org.floquetry.cli.internal.stackfile.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description =
        "Solves a stack. Writes .csv, .png and .svg; with no -o, prints its bands and peaks.",
    footer = {
      "",
      "Example:",
      "  floquetry run stack.yaml -o response.csv -o response.png --set gap=0.6"
    })
final class RunCommand extends Subcommand {
  @Mixin private StackArguments arguments = new StackArguments();

  @Option(
      names = "--estimate-error",
      description = "Solves again with more profiles and harmonics, and prints the largest change.")
  private boolean estimate;

  @Option(
      names = "--orders",
      paramLabel = "FILE.csv",
      description = "Writes the angle and power of every propagating order.")
  private List<Path> orders = new ArrayList<>();

  @Option(
      names = "--show",
      split = ",",
      paramLabel = "WHAT",
      description = "What plots show: magnitude (the default), phase, delay.")
  private List<Measure> measures = new ArrayList<>();

  @Override
  public void run() {
    Design design = arguments.design("csv", "png", "svg");
    OutputFiles.check(orders, List.of("csv"), design.inputs());
    Run run = solve(design);
    OutputFiles files = new OutputFiles();
    arguments.outputs.forEach(file -> files.add(file, content(file, run)));
    orders.forEach(file -> files.add(file, OutputFiles.text(out -> Csv.orders(out, run))));
    files.write();
    if (arguments.outputs.isEmpty()) {
      program().print(Summary.of(run));
    }
    program().print(run.notes());
    program().warn(run.warnings());
  }

  private Run solve(Design design) {
    try (ProgressBar bar = new ProgressBar(program().err)) {
      Run run = Run.of(design, done -> bar.accept(estimate ? done / 3 : done));
      return estimate ? run.withErrorEstimate() : run;
    }
  }

  private OutputFiles.Content content(Path file, Run run) {
    List<Measure> shown = measures.isEmpty() ? List.of(Measure.MAGNITUDE) : measures;
    return switch (OutputFiles.extension(file)) {
      case "csv" -> OutputFiles.text(out -> Csv.response(out, run));
      default -> OutputFiles.picture(file, () -> new ResponsePlot(run).picture(shown));
    };
  }
}
