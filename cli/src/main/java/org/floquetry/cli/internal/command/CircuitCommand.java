package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.floquetry.circuit.Polarisation;
import org.floquetry.design.Result;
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

  @Mixin private AngleArguments angle = new AngleArguments();

  @Override
  public void run() {
    OptionalDouble hertz =
        frequency == null ? OptionalDouble.empty() : OptionalDouble.of(frequency * 1e9);
    Result circuit =
        arguments.work(
            design ->
                design.smallCircuit(
                    hertz,
                    Optional.ofNullable(polarisation),
                    angle.choice(),
                    arguments.outputs().withSecondTables(responses)));
    program().print(arguments.files.isEmpty() ? circuit.summary() : circuit.notes());
    program().warn(circuit.warnings());
  }
}
