package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.design.FieldChoice;
import org.floquetry.design.InputException;
import org.floquetry.design.Outputs;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fields",
    description =
        "Finds the field or current on each screen, and the field on a cut through the stack, for a"
            + " wave of 1 V/m. Writes a picture as .png or .svg, and a screen's map as .csv.",
    footer = {
      "",
      "Examples:",
      "  floquetry fields stack.yaml --frequency=20 --wave=TM -o fields.png",
      "  floquetry fields stack.yaml --frequency=20 -o 'screen_{screen}.csv'"
    })
final class FieldsCommand extends Subcommand {
  private static final Pattern CUT =
      Pattern.compile("(?i)([xy])=([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)");

  @Mixin private StackArguments arguments = new StackArguments();
  @Mixin private AngleArguments angles = new AngleArguments();

  @Option(
      names = "--frequency",
      paramLabel = "GHZ",
      description = "The default is the middle of the band.")
  private @Nullable Double frequency;

  @Option(
      names = "--wave",
      paramLabel = "WAVE",
      description = "The incident wave: TE (the default), TM, LHCP or RHCP.")
  private String wave = "TE";

  @Option(names = "--from-back", description = "Lets the wave come from the back.")
  private boolean fromBack;

  @Option(
      names = "--screen",
      paramLabel = "N",
      split = ",",
      description = "The screens to show, from 1 at the front. The default is all.")
  private List<Integer> screens = new ArrayList<>();

  @Option(
      names = "--quantity",
      paramLabel = "E|J",
      description = "What every screen shows. The default is E on an aperture and J on a patch.")
  private @Nullable Quantity quantity;

  @Option(
      names = "--cut",
      paramLabel = "PLANE",
      description = "The plane of the cut in mm, as in x=0 or y=1.5. The default lies along E.")
  private @Nullable String cut;

  @Option(
      names = "--cut-table",
      paramLabel = "FILE.csv",
      description = "Writes E and H on the cut.")
  private List<Path> cutTables = new ArrayList<>();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "The steps across the cell. The default is 160.")
  private @Nullable Integer samples;

  @Override
  public void run() {
    FieldChoice choice = choice();
    Outputs outputs = arguments.outputs().withSecondTables(cutTables);
    program().show(arguments.work(design -> design.fields(choice, outputs)));
  }

  private FieldChoice choice() {
    FieldChoice choice =
        FieldChoice.DEFAULT.at(angles.choice()).withWave(wave).withScreens(screens);
    choice = frequency == null ? choice : choice.withFrequency(frequency * 1e9);
    choice = fromBack ? choice.fromBack() : choice;
    choice = quantity == null ? choice : choice.withQuantity(quantity);
    choice = samples == null ? choice : choice.withSamples(samples);
    if (cut == null) {
      return choice;
    }
    Matcher plane = CUT.matcher(cut.replace(" ", ""));
    if (!plane.matches()) {
      throw new InputException(
          "--cut: '" + cut + "' is no plane. Write it as x=0 or y=1.5, in mm.");
    }
    return choice.withCut(
        plane.group(1).equalsIgnoreCase("x") ? Axis.X : Axis.Y,
        1e-3 * Double.parseDouble(plane.group(2)));
  }
}
