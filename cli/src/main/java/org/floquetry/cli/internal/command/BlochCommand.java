package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Dispersion;
import org.floquetry.circuit.Incidence;
import org.floquetry.cli.internal.insight.DispersionPlot;
import org.floquetry.cli.internal.insight.Modes;
import org.floquetry.cli.internal.output.Footnotes;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.output.Run;
import org.floquetry.cli.internal.stackfile.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bloch",
    description =
        "Finds the modes of the endless repetition of a stack. Writes .csv, .png and .svg; with no"
            + " -o, prints the stop bands.",
    footer = {"", "Example:", "  floquetry bloch cell.yaml -o modes.csv -o dispersion.png"})
final class BlochCommand extends Subcommand {
  @Mixin private StackArguments arguments = new StackArguments();

  @Option(
      names = "--modes",
      paramLabel = "N",
      description = "How many of the least attenuated modes to find (default: 8).")
  private int count = 8;

  @Override
  public void run() {
    Design design = arguments.design("csv", "png", "svg");
    design.file().requireNoBack(arguments.settings);
    Modes modes = new Modes(design, solve(design));
    OutputFiles files = new OutputFiles();
    for (Path file : arguments.outputs) {
      files.add(
          file,
          OutputFiles.extension(file).equals("csv")
              ? OutputFiles.text(modes::writeCsv)
              : OutputFiles.picture(
                  file, () -> Footnotes.under(DispersionPlot.of(modes), modes.warnings())));
    }
    files.write();
    if (arguments.outputs.isEmpty()) {
      program().print(modes.summary());
    }
    program().print(modes.notes());
    program().warn(modes.warnings());
  }

  private List<Dispersion> solve(Design design) {
    List<Dispersion> dispersions = new ArrayList<>();
    try (ProgressBar bar = new ProgressBar(program().err)) {
      for (Incidence wave : design.incidences()) {
        int before = dispersions.size();
        dispersions.add(
            Run.placed(
                design,
                () ->
                    design
                        .stack()
                        .bloch(
                            design.sweep(),
                            wave,
                            design.accuracy(),
                            count,
                            done -> bar.accept((before + done) / design.incidences().size()))));
      }
    }
    return dispersions;
  }
}
