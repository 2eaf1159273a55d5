package org.floquetry.importer.internal.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.floquetry.importer.Axis;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.GridLines;
import org.floquetry.importer.internal.samples.PlaneSamples;
import org.floquetry.importer.internal.samples.PlaneSelection;
import org.floquetry.importer.internal.samples.SampleSet;

/** Decides which planes of an export make up the screen's field. */
final class PlaneChoice {
  private final SampleSet.Planes planes;
  private final double[] positions;
  private final Axis normal;
  private final double size;
  private final OptionalDouble wanted;
  private final int field;

  /** The field, by its index, is the one that is looked at where values decide. */
  PlaneChoice(SampleSet samples, Axis normal, OptionalDouble wanted, int field) {
    this.normal = normal;
    this.wanted = wanted;
    this.field = field;
    planes = samples.planes(normal);
    positions = planes.positions();
    size = Math.max(samples.span(Axes.first(normal)), samples.span(Axes.second(normal)));
  }

  /** The axis along which the export is flat or thin, else z. */
  static Axis normalOf(SampleSet samples, ReadSettings options) {
    List<Axis> axes = new ArrayList<>(List.of(Axis.Z, Axis.Y, Axis.X));
    axes.sort(Comparator.comparingDouble(samples::span));
    double middle = samples.span(axes.get(1));
    if (middle <= GridLines.ROUNDING * samples.span(axes.get(2))) {
      throw Refusal.of(
          "the points lie on one line, not on a plane",
          "Export the field over the whole plane of the screen; if it was, the file is cut off");
    }
    Axis thinnest = axes.get(0);
    Axis normal =
        options.normal().orElse(samples.span(thinnest) < 0.1 * middle ? thinnest : Axis.Z);
    if (normal != thinnest && samples.span(thinnest) <= GridLines.ROUNDING * middle) {
      throw Refusal.of(
          "the file's only plane is normal to "
              + Axes.letter(thinnest)
              + ", not to "
              + Axes.letter(normal),
          "Remove `normal`");
    }
    return normal;
  }

  SampleSet.Planes planes() {
    return planes;
  }

  double[] positions() {
    return positions;
  }

  OptionalDouble wanted() {
    return wanted;
  }

  /** The larger side of the export within the plane. */
  double size() {
    return size;
  }

  PlaneSamples layer(int plane) {
    return planes.layer(field, plane);
  }

  /** The plane at the wanted position, or the only one. */
  PlaneSelection single() {
    if (wanted.isEmpty() && positions.length > 1) {
      throw ambiguous();
    }
    int plane = wanted.isEmpty() ? 0 : GridLines.nearest(positions, wanted.getAsDouble());
    if (wanted.isPresent() && !isAtWanted(plane)) {
      int other = wanted.getAsDouble() > positions[plane] ? plane + 1 : plane - 1;
      String nearest =
          other < 0 || other == positions.length
              ? at(plane)
              : at(Math.min(plane, other), Math.max(plane, other));
      throw Refusal.of(
          "no plane lies at "
              + Axes.letter(normal)
              + " = "
              + FileUnits.exact(wanted.getAsDouble() * 1e3)
              + " mm"
              + "; the file has "
              + describe()
              + (positions.length > 2 ? ", nearest " + nearest : ""),
          "Set `z` (--z) to one of them; if this is H around a patch, say `quantity: H`");
    }
    return new PlaneSelection(List.of(new PlaneSelection.Term(plane, 1)), at(plane));
  }

  /** H above less H below, from the nearest planes that are not on the screen itself. */
  PlaneSelection jump() {
    if (positions.length == 1) {
      throw Refusal.of(
          "the file holds H on one plane, but a patch's current is the jump of H across it",
          "Export H on a plane just above and one just below the metal, or export the surface"
              + " current");
    }
    if (wanted.isEmpty() && positions.length > 2) {
      throw ambiguous();
    }
    double screen = wanted.orElse((positions[0] + positions[1]) / 2);
    int nearest = GridLines.nearest(positions, screen);
    boolean onPlane = wanted.isPresent() && isAtWanted(nearest);
    int below = onPlane || positions[nearest] > screen ? nearest - 1 : nearest;
    int above = onPlane || positions[nearest] < screen ? nearest + 1 : nearest;
    if (below < 0 || above >= positions.length) {
      throw Refusal.of(
          "the jump of H needs a plane on each side of "
              + Axes.letter(normal)
              + " = "
              + FileUnits.exact(screen * 1e3)
              + " mm"
              + ", but the file has "
              + describe(),
          "Set `z` (--z) to the metal's position, or export H on both sides of it");
    }
    return new PlaneSelection(
        List.of(new PlaneSelection.Term(below, -1), new PlaneSelection.Term(above, 1)),
        "the jump of H between " + at(below, above));
  }

  /** Whether a plane is at the wanted position, to the few digits that people type. */
  boolean isAtWanted(int plane) {
    double step = 0.02 * size;
    if (positions.length > 1) {
      step =
          Math.min(
              plane > 0 ? positions[plane] - positions[plane - 1] : size,
              plane + 1 < positions.length ? positions[plane + 1] - positions[plane] : size);
    }
    return Math.abs(positions[plane] - wanted.orElseThrow())
        <= Math.max(0.05 * step, 10 * GridLines.ROUNDING * size);
  }

  int heaviest() {
    int heaviest = 0;
    for (int plane = 1; plane < positions.length; plane++) {
      heaviest = planes.weight(plane) > planes.weight(heaviest) ? plane : heaviest;
    }
    return heaviest;
  }

  Refusal ambiguous() {
    int heaviest = heaviest();
    double total = 0;
    for (int plane = 0; plane < positions.length; plane++) {
      total += planes.weight(plane);
    }
    // The planes of a grid are alike, and a flat face holds much of the whole.
    boolean scattered =
        positions.length > 50
            && planes.weight(heaviest) < 0.25 * total
            && planes.weight(heaviest) > 1.5 * total / positions.length;
    if (scattered || !layer(heaviest).spansPlane()) {
      return Refusal.notPlanar(normal);
    }
    return Refusal.of(
        "the file has " + describe(),
        "Pick the screen's plane with `z` (--z), and name its `normal` if that is not "
            + Axes.letter(normal)
            + "; for the two faces of a patch, say `quantity: J`");
  }

  /** The planes in the file, in words. */
  String describe() {
    return (positions.length == 1 ? "one plane" : positions.length + " planes")
        + ", at "
        + Axes.letter(normal)
        + " = "
        + FileUnits.millimetres(positions);
  }

  String at(int plane) {
    return Axes.letter(normal) + " = " + FileUnits.millimetres(positions[plane]);
  }

  String at(int lower, int upper) {
    return Axes.letter(normal)
        + " = "
        + FileUnits.number(positions[lower] * 1e3)
        + " and "
        + FileUnits.millimetres(positions[upper]);
  }
}
