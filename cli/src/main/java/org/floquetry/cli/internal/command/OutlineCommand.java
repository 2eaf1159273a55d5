package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Sweep;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.insight.Artwork;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.output.Run;
import org.floquetry.cli.internal.stackfile.Design;
import org.floquetry.cli.internal.stackfile.Item;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "outline",
    description =
        "Writes the screens of a stack at true size, as .dxf or .svg, to check them and to etch"
            + " them.",
    footer = {
      "",
      "Example:",
      "  floquetry outline stack.yaml --screen=2 --cells=20 -o screen2.dxf"
    })
final class OutlineCommand extends Subcommand {
  private static final int MOST_CELLS = 100;

  @Mixin private StackArguments arguments = new StackArguments();

  @Option(
      names = "--screen",
      paramLabel = "N",
      split = ",",
      description = "Which screens, counted from 1 at the front (default: all).")
  private List<Integer> chosen = new ArrayList<>();

  @Option(
      names = "--cells",
      paramLabel = "N",
      split = "[x,]",
      splitSynopsisLabel = "x",
      description =
          "The number of cells along each lattice vector, as in 20 or 20x30 (default: 1).")
  private List<Integer> cells = new ArrayList<>(List.of(1));

  @Override
  public void run() {
    Design design = arguments.design("dxf", "svg");
    List<Item.Screen> screens =
        design.items().stream()
            .filter(Item.Screen.class::isInstance)
            .map(Item.Screen.class::cast)
            .toList();
    if (arguments.outputs.isEmpty()
        || cells.isEmpty()
        || cells.size() > 2
        || cells.stream().anyMatch(count -> count < 1 || count > MOST_CELLS)) {
      throw new InputException(
          "Give a file with -o, and --cells as one or two numbers from 1 to " + MOST_CELLS + ".");
    }
    if (screens.isEmpty()
        || chosen.stream().anyMatch(number -> number < 1 || number > screens.size())) {
      throw new InputException(
          design.file().name()
              + ": It has "
              + screens.size()
              + " apertures and patches. Choose among them with --screen.");
    }
    // One solve refuses what could not be built, such as a shape that overlaps its copies.
    Sweep lowest = Sweep.of(design.sweep().frequencies()[0]);
    List<String> warnings =
        Run.placed(design, () -> design.stack().solve(lowest, Incidence.NORMAL, Accuracy.LOW))
            .warnings();
    List<Artwork> artwork =
        (chosen.isEmpty()
                ? IntStream.rangeClosed(1, screens.size()).boxed()
                : chosen.stream().distinct())
            .map(
                number ->
                    Artwork.of(
                        design,
                        number,
                        screens.get(number - 1),
                        cells.get(0),
                        cells.get(cells.size() - 1)))
            .toList();
    OutputFiles files = new OutputFiles();
    for (Path file : arguments.outputs) {
      boolean dxf = OutputFiles.extension(file).equals("dxf");
      files.add(
          file,
          dxf
              ? OutputFiles.text(out -> Artwork.writeDxf(out, artwork))
              : OutputFiles.text(out -> Artwork.writeSvg(out, artwork)));
    }
    files.write();
    program().warn(design.warnings());
    program().warn(warnings);
  }
}
