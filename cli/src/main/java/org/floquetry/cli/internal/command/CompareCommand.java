package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Sweep;
import org.floquetry.cli.internal.measured.Differences;
import org.floquetry.cli.internal.measured.Measured;
import org.floquetry.cli.internal.measured.Overlay;
import org.floquetry.cli.internal.measured.Pair;
import org.floquetry.cli.internal.measured.Ports;
import org.floquetry.cli.internal.measured.Series;
import org.floquetry.cli.internal.output.Entry;
import org.floquetry.cli.internal.output.ErrorEstimate;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.output.Run;
import org.floquetry.cli.internal.stackfile.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Lays a stack's response over a Touchstone file, a CST or HFSS report or Floquetry's CSV."
            + " Prints the shift of each peak and the largest error. Writes .png, .svg and .csv.",
    footer = {
      "",
      "Example:",
      "  floquetry compare stack.yaml cell.s4p --port 1=front-TE --port 3=back-TE \\",
      "    -o overlay.png"
    })
final class CompareCommand extends Subcommand {
  /** TE and TM responses this close are the same one, for a file that names neither. */
  private static final double ALIKE = 2e-3;

  @Mixin private StackArguments arguments = new StackArguments();
  @Mixin private DataArguments selection = new DataArguments();

  @Parameters(index = "1", paramLabel = "DATA", description = "The file of S-parameters.")
  private Path file = Path.of("");

  @Override
  public void run() {
    Design design = arguments.design("png", "svg", "csv");
    OutputFiles.check(arguments.outputs, List.of("png", "svg", "csv"), List.of(file));
    double[] band = design.sweep().frequencies();
    Measured data =
        selection.read(file, design, arguments.settings, band[0], band[band.length - 1]);
    double[] frequencies = data.frequencies();
    Response response = solve(design, data, frequencies);
    List<Pair> pairs = new ArrayList<>();
    for (Series series : data.series()) {
      Entry entry = series.entry();
      if (data.ports().unpolarised() && dependsOnPolarisation(entry, response)) {
        throw Ports.needPolarisation(file.toString());
      }
      pairs.add(
          new Pair(
              series,
              Series.of(
                  entry,
                  series.frequencies(),
                  series.frequencies().stream()
                      .map(f -> entry.of(response, Arrays.binarySearch(frequencies, f)))
                      .toList())));
    }
    List<String> warnings = new ArrayList<>(design.warnings());
    warnings.addAll(data.warnings());
    warnings.addAll(response.warnings());
    String title = design.title() + " against " + file.getFileName();
    Overlay overlay = new Overlay(title, "Floquetry", pairs, warnings);
    OutputFiles files = new OutputFiles();
    arguments.outputs.forEach(output -> files.add(output, overlay.content(output)));
    files.write();
    program().print(List.of(title));
    program().print(data.description());
    program().print(Differences.of(pairs));
    program().print(response.notes());
    program().print(ErrorEstimate.note(response.estimatedError()).stream().toList());
    program().warn(warnings);
  }

  private Response solve(Design design, Measured data, double[] frequencies) {
    try (ProgressBar bar = new ProgressBar(program().err)) {
      return Run.placed(
          design,
          () ->
              design
                  .stack()
                  .solve(Sweep.of(frequencies), data.incidence(), design.accuracy(), bar));
    }
  }

  private static boolean dependsOnPolarisation(Entry entry, Response response) {
    Port out = Port.of(entry.out().side(), Polarisation.TM);
    Port in = Port.of(entry.in().side(), Polarisation.TM);
    return IntStream.range(0, response.size())
        .anyMatch(i -> entry.of(response, i).minus(response.s(i, out, in)).abs() > ALIKE);
  }
}
