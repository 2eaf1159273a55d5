package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floquetry.design.InputException;
import org.floquetry.design.Inspection;
import org.floquetry.design.Outputs;
import org.floquetry.importer.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description =
        "Says what an export holds and whether it will serve. Writes the plane as .csv, or a"
            + " picture as .png or .svg.",
    footer = {"", "Example:", "  floquetry inspect slot.h5 --frequency=20 -o slot.png"})
final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "MAP", description = "The exported field or current.")
  private Path file = Path.of("");

  @Option(names = "--z", paramLabel = "MM", description = "The screen's plane in a volume.")
  private @Nullable Double z;

  @Option(
      names = "--frequency",
      paramLabel = "GHZ",
      description = "One frequency of a file that holds several.")
  private @Nullable Double frequency;

  @Option(
      names = "--patch",
      description = "Reads a patch's current, as the jump of H if the file holds H.")
  private boolean patch;

  @Option(
      names = "--keys",
      paramLabel = "YAML",
      description =
          "Further keys of a stack file's map, as in 'quantity: J, normal: y' or 'support: {disc:"
              + " {radius: 3}}'.")
  private String keys = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A file to write. Its extension picks the format.")
  private List<Path> outputs = new ArrayList<>();

  @Override
  public void run() {
    if ((z != null && !Double.isFinite(z))
        || (frequency != null && !(frequency > 0 && Double.isFinite(frequency)))) {
      throw new InputException(
          "--z must be a finite number, and --frequency one above zero. Correct it.");
    }
    program()
        .show(
            program()
                .watching(
                    progress -> Inspection.of(file, keys, this::options, Outputs.of(outputs))));
  }

  private ReadOptions options(ReadOptions given) {
    ReadOptions options = z == null ? given : given.withZ(z * 1e-3);
    options = frequency == null ? options : options.withFrequencies(frequency * 1e9);
    return patch ? options.withSheetCurrent() : options;
  }
}
