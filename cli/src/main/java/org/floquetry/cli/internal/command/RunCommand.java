package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.output.Csv;
import org.floquetry.cli.internal.output.Json;
import org.floquetry.cli.internal.output.Measure;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.output.PortChoice;
import org.floquetry.cli.internal.output.Report;
import org.floquetry.cli.internal.output.ResponsePlot;
import org.floquetry.cli.internal.output.Run;
import org.floquetry.cli.internal.output.Summary;
import org.floquetry.cli.internal.output.TouchstoneFiles;
import org.floquetry.cli.internal.stackfile.Design;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description =
        "Solves a stack. Writes csv, json, s4p, s2p, png, svg and html files; with no -o, prints"
            + " its bands and peaks.",
    footer = {
      "",
      "Examples:",
      "  floquetry run stack.yaml -o response.csv -o report.html --set gap=0.6",
      "  floquetry run angles.yaml -o 'response_{theta}_{phi}.s4p'",
      "  floquetry run - < stack.yaml > response.json"
    })
final class RunCommand extends Subcommand {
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
      names = "--show",
      split = ",",
      paramLabel = "WHAT",
      description =
          "What plots show: magnitude, phase, delay, axial_ratio. A picture shows the first by"
              + " default, and a report all that apply.")
  private List<Measure> measures = new ArrayList<>();

  @Option(
      names = "--error-band",
      description = "Shades the frequency error that the maps allow around each curve.")
  private boolean banded;

  @Option(
      names = "--ports",
      paramLabel = "PAIR",
      description =
          "The ports of an .s2p: te or tm on both sides, or front for both in front. The default is"
              + " te, or front if the stack ends in a wall.")
  private @Nullable PortChoice ports;

  @Option(
      names = "--json",
      description =
          "Prints the results, or the error, as JSON. A stack on standard input implies it.")
  private boolean json;

  @Override
  public void run() {
    Design design = arguments.design("csv", "json", "s4p", "s2p", "png", "svg", "html");
    check(design);
    List<TouchstoneFiles> networks =
        arguments.outputs.stream()
            .filter(RunCommand::isTouchstone)
            .map(file -> new TouchstoneFiles(file, design, ports))
            .toList();
    Run run = solve(design);
    OutputFiles files = new OutputFiles();
    List<String> warnings = new ArrayList<>(run.warnings());
    networks.forEach(network -> warnings.addAll(network.addTo(files, run)));
    arguments.outputs.stream()
        .filter(file -> !isTouchstone(file))
        .forEach(file -> files.add(file, content(file, run)));
    orders.forEach(file -> files.add(file, OutputFiles.text(out -> Csv.orders(out, run))));
    files.write();
    if (json || arguments.isStandardInput()) {
      program().out.print(Json.text(Json.of(run)));
    } else {
      program().print(arguments.outputs.isEmpty() ? Summary.of(run) : List.of());
      program().print(run.notes());
    }
    program().warn(warnings);
  }

  private static boolean isTouchstone(Path file) {
    return TouchstoneFiles.EXTENSIONS.contains(OutputFiles.extension(file));
  }

  private void check(Design design) {
    OutputFiles.check(orders, List.of("csv"), design.inputs());
    for (Path file : orders) {
      Path place = file.toAbsolutePath().normalize();
      if (arguments.outputs.stream().anyMatch(o -> o.toAbsolutePath().normalize().equals(place))) {
        throw new InputException(file + ": Both -o and --orders name it. Give each its own file.");
      }
    }
    if (ports != null
        && arguments.outputs.stream().noneMatch(o -> OutputFiles.extension(o).equals("s2p"))) {
      throw new InputException(
          "--ports: It picks the ports of an .s2p, and no -o names one. Add that, or remove it.");
    }
    if (measures.contains(Measure.DELAY) && design.sweep().frequencies().length == 1) {
      throw new InputException(
          design.file().name()
              + ": Group delay is a slope over frequency, and the stack has only one frequency."
              + " Give a band, or leave delay out of --show.");
    }
  }

  private Run solve(Design design) {
    try (ProgressBar bar = new ProgressBar(program().err)) {
      Run run = Run.of(design, done -> bar.accept(estimate ? done / 3 : done));
      return estimate ? run.withErrorEstimate() : run;
    }
  }

  private OutputFiles.Content content(Path file, Run run) {
    List<Measure> chosen = measures.stream().distinct().toList();
    List<Measure> shown = chosen.isEmpty() ? List.of(Measure.MAGNITUDE) : chosen;
    return switch (OutputFiles.extension(file)) {
      case "csv" -> OutputFiles.text(out -> Csv.response(out, run));
      case "json" -> OutputFiles.text(out -> Json.write(out, Json.of(run)));
      case "html" -> OutputFiles.text(out -> new Report(run, out).write(chosen, banded));
      default -> OutputFiles.picture(file, () -> new ResponsePlot(run, banded).picture(shown));
    };
  }
}
