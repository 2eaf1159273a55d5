package org.floquetry.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floquetry.circuit.Hand;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.field.Illumination;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.design.internal.curves.Directions;
import org.floquetry.design.internal.field.FieldPlan;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;

/** Checks a {@link FieldChoice} against a design, and fills in what it leaves open. */
final class FieldPlanner {
  private static final int FEWEST_SAMPLES = 32;
  private static final int MOST_SAMPLES = 640;

  private enum Incident {
    TE,
    TM,
    LHCP,
    RHCP
  }

  private FieldPlanner() {}

  static FieldPlan plan(ParsedDesign design, FieldChoice choice) {
    double[] band = design.sweep().frequencies();
    double hertz = choice.hertz.orElse((band[0] + band[band.length - 1]) / 2);
    hertz = Sweep.of(hertz).frequencies()[0];
    if (choice.samples < FEWEST_SAMPLES || choice.samples > MOST_SAMPLES) {
      throw new InputException(
          "--samples is "
              + choice.samples
              + ". Give from "
              + FEWEST_SAMPLES
              + " to "
              + MOST_SAMPLES
              + ".");
    }
    Layout layout = design.stack().internal();
    if (choice.normal.equals(Optional.of(Axis.Z))
        || !(Math.abs(choice.offset) <= layout.cell().longestPeriod())) {
      throw new InputException(
          "--cut: The cut is a plane of one x or y, within a period of the origin. Write it as"
              + " y=0.5, in mm.");
    }
    Incidence incidence = Directions.one(choice.angle, design.incidences(), design.file().name());
    Incident wave = Spelling.choice("--wave", choice.wave, Incident.class);
    Illumination light =
        switch (wave) {
          case TE, TM -> Illumination.linear(choice.side, Polarisation.valueOf(wave.name()));
          case LHCP, RHCP -> Illumination.circular(choice.side, Hand.valueOf(wave.name()));
        };
    boolean azimuthNearX = Math.abs(Math.cos(incidence.phi())) > Math.sqrt(0.5);
    boolean alongE = !layout.cell().isGrating() && azimuthNearX != (wave == Incident.TE);
    return new FieldPlan(
        hertz,
        incidence,
        wave + (choice.side == 1 ? "" : " from the back"),
        light,
        screens(design, choice),
        choice.normal.map(axis -> axis == Axis.Y).orElse(alongE),
        choice.offset,
        choice.samples);
  }

  private static List<FieldPlan.Shown> screens(ParsedDesign design, FieldChoice choice) {
    Layout layout = design.stack().internal();
    int count = layout.sheets().size();
    if (choice.screens.stream().anyMatch(number -> number < 1 || number > count)) {
      throw new InputException(
          design.file().name()
              + ": It has "
              + count
              + " apertures and patches. Choose among them with --screen.");
    }
    if (choice.quantity.equals(Optional.of(Quantity.H))) {
      throw new InputException(
          "--quantity: A screen shows E or J. For H, write the cut with --cut-table.");
    }
    List<FieldPlan.Shown> shown = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      ScreenSpec sheet = layout.sheets().get(index);
      Quantity quantity = choice.quantity.orElse(sheet.aperture() ? Quantity.E : Quantity.J);
      if (choice.screens.isEmpty() || choice.screens.contains(index + 1)) {
        if (quantity == Quantity.J && index + 1 == count && layout.back() instanceof Back.Grooved) {
          throw new InputException(
              sheet.name()
                  + ": The current around the slit of a groove is not drawn. Leave out"
                  + " --quantity.");
        }
        shown.add(new FieldPlan.Shown(index, quantity));
      }
    }
    return shown;
  }
}
