package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.Layout;
import org.floquetry.circuit.internal.Netlist;
import org.floquetry.circuit.internal.SmallCircuit;
import org.floquetry.circuit.internal.SweepSolver;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.insight.CircuitJson;
import org.floquetry.cli.internal.insight.CircuitReport;
import org.floquetry.cli.internal.insight.Schematic;
import org.floquetry.cli.internal.output.Footnotes;
import org.floquetry.cli.internal.output.Json;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.output.Run;
import org.floquetry.cli.internal.stackfile.Design;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "circuit",
    description =
        "Derives a small equivalent circuit, with one profile for each screen. Writes tables (.csv,"
            + " .json), a schematic (.svg, .png) and SPICE (.cir).",
    footer = {
      "",
      "Example:",
      "  floquetry circuit stack.yaml --frequency=12 -o circuit.csv -o circuit.svg"
    })
final class CircuitCommand extends Subcommand {
  @Mixin private StackArguments arguments = new StackArguments();

  @Option(
      names = "--frequency",
      paramLabel = "GHZ",
      description =
          "Where profiles are taken and elements frozen (default: the middle of the band).")
  private @Nullable Double frequency;

  @Option(
      names = "--polarisation",
      paramLabel = "TE|TM",
      description = "The incident wave (default: the one that excites the screens more).")
  private @Nullable Polarisation polarisation;

  @Option(
      names = "--response",
      paramLabel = "FILE.csv",
      description = "Writes the small circuit's own S-parameters.")
  private List<Path> responses = new ArrayList<>();

  @Override
  public void run() {
    Design design = arguments.design("csv", "json", "svg", "png", "cir");
    OutputFiles.check(responses, List.of("csv"), design.inputs());
    CircuitReport report = Run.placed(design, () -> derive(design));
    OutputFiles files = new OutputFiles();
    arguments.outputs.forEach(file -> files.add(file, content(file, report)));
    responses.forEach(file -> files.add(file, OutputFiles.text(report::writeResponse)));
    files.write();
    program().print(arguments.outputs.isEmpty() ? report.summary() : report.notes());
    program().warn(report.run().warnings());
  }

  private CircuitReport derive(Design design) {
    double[] band = design.sweep().frequencies();
    double highest = band[band.length - 1];
    double at = frequency == null ? (band[0] + highest) / 2 : frequency * 1e9;
    if (!(at >= band[0] * (1 - 1e-9) && at <= highest * (1 + 1e-9))) {
      throw new InputException(
          "--frequency lies outside the band of "
              + design.file().name()
              + ". Give one within it, in GHz.");
    }
    if (design.incidences().size() > 1) {
      throw new InputException(
          design.file().name()
              + ": A circuit holds for one direction, and 'incidence' gives several. Give one theta"
              + " and one phi.");
    }
    Incidence wave = design.incidences().get(0);
    Layout layout = design.stack().internal();
    if (arguments.outputs.stream().anyMatch(file -> OutputFiles.extension(file).equals("cir"))) {
      Netlist.check(layout, wave.theta(), highest);
    }
    try (ProgressBar bar = new ProgressBar(program().err)) {
      SmallCircuit circuit =
          new SmallCircuit(
              layout,
              band,
              wave,
              SweepSolver.level(design.accuracy()),
              at,
              Optional.ofNullable(polarisation));
      return new CircuitReport(Run.of(design, bar), circuit, circuit.solve(band));
    }
  }

  private static OutputFiles.Content content(Path file, CircuitReport report) {
    return switch (OutputFiles.extension(file)) {
      case "csv" -> OutputFiles.text(report::writeCsv);
      case "json" -> OutputFiles.text(out -> Json.write(out, new CircuitJson(report)));
      case "cir" -> OutputFiles.text(report::writeSpice);
      default ->
          OutputFiles.picture(
              file, () -> Footnotes.under(Schematic.of(report), report.run().warnings()));
    };
  }
}
