package org.floquetry.cli.internal.command;

import java.util.List;
import org.floquetry.design.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bloch",
    description =
        "Finds the modes along z of the endless repetition of a stack, which are no surface waves."
            + " Writes .csv, .png and .svg; with no -o, prints the stop bands.",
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
    Result modes = arguments.work(design -> design.bloch(count, arguments.outputs()));
    program().print(arguments.files.isEmpty() ? modes.summary() : List.of());
    program().print(modes.notes());
    program().warn(modes.warnings());
  }
}
