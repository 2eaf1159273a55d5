package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.circuit.internal.fit.Host;
import org.floquetry.circuit.internal.fit.Model;
import org.floquetry.circuit.internal.fit.Retrieval;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.measured.Fitted;
import org.floquetry.cli.internal.measured.Measured;
import org.floquetry.cli.internal.measured.Overlay;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.output.Text;
import org.floquetry.cli.internal.stackfile.Design;
import org.floquetry.cli.internal.stackfile.Hosts;
import org.floquetry.cli.internal.stackfile.StackFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description =
        "Retrieves a screen's lumped circuit from Floquetry's CSV, a Touchstone file, or a CST or"
            + " HFSS report. Writes the stack item as .yaml, and fit against data as .png, .svg"
            + " and .csv.",
    footer = {
      "",
      "Example:",
      "  floquetry fit cross.csv --stack cross.yaml --to 22 -o item.yaml -o fit.png"
    })
final class FitCommand extends Subcommand {
  private static final List<String> EXTENSIONS = List.of("yaml", "png", "svg", "csv");

  @Parameters(index = "0", paramLabel = "DATA", description = "The file of S-parameters.")
  private Path file = Path.of("");

  @Option(
      names = "--stack",
      paramLabel = "STACK.yaml",
      description =
          "The lattice, incidence and known layers around one screen. The default is free space.")
  private @Nullable Path stack;

  @Option(
      names = "--after",
      paramLabel = "N",
      description = "For a stack of layers alone, the number in front of the screen.")
  private @Nullable Integer after;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Changes a parameter of the stack file.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--model",
      split = ",",
      paramLabel = "NAME",
      description =
          "The circuits to try: r, c, l, series, parallel, series2, parallel2, mixed, series3,"
              + " parallel3. The default is all; the simplest that fits is kept.")
  private List<Model> models = new ArrayList<>();

  @Option(
      names = "--harmonics",
      paramLabel = "N",
      description = "Adds the N lowest higher harmonics, which follow the grating lobes' onset.")
  private int harmonics;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A file to write. Its extension picks the format.")
  private List<Path> outputs = new ArrayList<>();

  @Mixin private DataArguments selection = new DataArguments();

  @Override
  public void run() {
    checkOptions();
    OutputFiles.check(outputs, EXTENSIONS, List.of(file));
    Design design = stack == null ? null : StackFile.read(stack).design(settings);
    OutputFiles.check(outputs, EXTENSIONS, design == null ? List.of() : design.inputs());
    Measured data = selection.read(file, design, settings, 0, Double.POSITIVE_INFINITY);
    double[] frequencies = data.frequencies();
    Host host =
        design == null
            ? Host.freeSpace(frequencies[frequencies.length - 1])
            : Hosts.of(design, after);
    Fitted fitted =
        Fitted.of(data, host, models.isEmpty() ? List.of(Model.values()) : models, harmonics);
    Overlay overlay =
        new Overlay("Fit to " + file.getFileName(), "fit", fitted.pairs(), fitted.warnings());
    OutputFiles.Content item =
        OutputFiles.text(
            out -> {
              for (String line : fitted.item()) {
                out.write(Text.oneLine(line) + "\n");
              }
            });
    OutputFiles files = new OutputFiles();
    for (Path output : outputs) {
      files.add(
          output, OutputFiles.extension(output).equals("yaml") ? item : overlay.content(output));
    }
    files.write();
    program().print(fitted.report());
    program().print(fitted.item().stream().filter(line -> !line.startsWith("#")).toList());
    program().warn(fitted.warnings());
  }

  private void checkOptions() {
    if (harmonics < 0 || harmonics > Retrieval.MOST_HARMONICS) {
      throw new InputException(
          "--harmonics is " + harmonics + ". Give from 0 to " + Retrieval.MOST_HARMONICS + ".");
    }
    if (stack == null && (harmonics > 0 || after != null || !settings.isEmpty())) {
      throw new InputException(
          "--harmonics, --after and --set need the lattice and layers. Give them with --stack.");
    }
  }
}
