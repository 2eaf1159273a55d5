package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.floquetry.design.Curves;
import org.floquetry.design.Design;
import org.floquetry.design.InputException;
import org.floquetry.design.Outputs;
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
  @Parameters(
      index = "0..*",
      arity = "1..*",
      paramLabel = "DATA",
      description = "The file of S-parameters, or several reports that each hold a part.")
  private List<Path> files = new ArrayList<>();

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
  private List<String> models = new ArrayList<>();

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
    Curves curves = selection.in(files).withModels(models);
    if (stack == null && (harmonics != 0 || after != null || !settings.isEmpty())) {
      throw new InputException(
          "--harmonics, --after and --set need the lattice and layers. Give them with --stack.");
    }
    OptionalInt place = after == null ? OptionalInt.empty() : OptionalInt.of(after);
    program()
        .show(
            program()
                .watching(
                    progress ->
                        stack == null
                            ? curves.fit(Outputs.of(outputs))
                            : Design.read(stack)
                                .with(settings)
                                .fit(curves, place, harmonics, Outputs.of(outputs))));
  }
}
