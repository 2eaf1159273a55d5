package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.output.Csv;
import org.floquetry.cli.internal.output.MapPlot;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.stackfile.MapKeys;
import org.floquetry.fft.internal.Checks;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.FieldMaps;
import org.floquetry.importer.ReadOptions;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.internal.map.Review;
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
    OutputFiles.check(outputs, List.of("csv", "png", "svg"), List.of(file));
    FieldMap map = FieldMaps.read(file, options());
    Review review =
        Review.of(
            map,
            patch,
            keys.isEmpty()
                ? Optional.empty()
                : MapKeys.support("--keys", keys)
                    .map(shape -> Profiles.of(shape).internal().source()));
    OutputFiles files = new OutputFiles();
    for (Path output : outputs) {
      boolean table = OutputFiles.extension(output).equals("csv");
      files.add(
          output,
          table
              ? OutputFiles.text(out -> Csv.map(out, map))
              : OutputFiles.picture(output, () -> MapPlot.of(map, review.outline())));
    }
    files.write();
    program()
        .print(
            Stream.concat(map.facts().stream(), review.facts().stream())
                .map(fact -> fact.getKey() + ": " + fact.getValue())
                .toList());
    program().warn(review.warnings());
    if (!outputs.isEmpty() && map.fields().size() > 1) {
      String first = Checks.ghz(map.fields().get(0).frequency().orElse(Double.NaN));
      program()
          .warn(
              List.of(
                  "The output holds only the first field, at "
                      + first
                      + ". Pick another with --frequency."));
    }
  }

  private ReadOptions options() {
    if ((z != null && !Double.isFinite(z))
        || (frequency != null && !(frequency > 0 && Double.isFinite(frequency)))) {
      throw new InputException(
          "--z must be a finite number, and --frequency one above zero. Correct it.");
    }
    ReadOptions options = keys.isEmpty() ? ReadOptions.DEFAULT : MapKeys.parse("--keys", keys);
    options = z == null ? options : options.withZ(z * 1e-3);
    options = frequency == null ? options : options.withFrequencies(frequency * 1e9);
    return patch ? options.withSheetCurrent() : options;
  }
}
