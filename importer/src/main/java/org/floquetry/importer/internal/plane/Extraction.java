package org.floquetry.importer.internal.plane;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.TimeConvention;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.grid.FieldGrid;
import org.floquetry.importer.internal.grid.GridPlacement;
import org.floquetry.importer.internal.grid.Repeats;
import org.floquetry.importer.internal.grid.Scatter;
import org.floquetry.importer.internal.samples.Contents;
import org.floquetry.importer.internal.samples.Export;
import org.floquetry.importer.internal.samples.PlaneSamples;
import org.floquetry.importer.internal.samples.PlaneSelection;
import org.floquetry.importer.internal.samples.SampleSet;

/** Takes the screen's tangential field out of an export, whatever format that came from. */
public final class Extraction {
  private final Contents contents;
  private final SampleSet samples;
  private final ReadSettings options;
  private final List<String> warnings;
  private final Optional<Quantity> quantity;
  private final TimeConvention time;
  private final boolean current;
  private final boolean jump;
  private final Axis normal;

  public Extraction(Export export, ReadSettings options) {
    contents = export.contents();
    samples = export.samples();
    this.options = options;
    warnings = new ArrayList<>(contents.warnings());
    quantity = contents.quantity().isPresent() ? contents.quantity() : options.quantity();
    if (options.quantity().isPresent() && !options.quantity().equals(quantity)) {
      throw Refusal.of(
          "the file holds "
              + quantity.orElseThrow()
              + ", but `quantity` says "
              + options.quantity().get(),
          "Remove `quantity`, or export that field");
    }
    time = contents.time().orElse(options.time().orElse(TimeConvention.ENGINEERING));
    if (options.time().orElse(time) != time) {
      throw Refusal.of(
          "the format ("
              + contents.format()
              + ") has the time factor "
              + timeFactor()
              + ", which contradicts `time`",
          "Remove `time`");
    }
    current = quantity.isPresent() ? quantity.get() == Quantity.J : options.sheetCurrent();
    jump = options.sheetCurrent() && quantity.equals(Optional.of(Quantity.H));
    normal = PlaneChoice.normalOf(samples, options);
  }

  public ExtractedField sheet() {
    List<FrequencyChoice> chosen =
        FrequencyChoice.among(samples.frequencies(), options.frequencies());

    PlaneChoice choice = new PlaneChoice(samples, normal, options.z(), chosen.get(0).field());
    PlaneSelection selection = select(choice);
    List<PlaneSamples> layers = new ArrayList<>();
    List<Share> shares = new ArrayList<>();
    int[] sizes = new int[selection.terms().size()];
    long points = 0;
    for (int field = 0; field < chosen.size(); field++) {
      for (int i = 0; i < sizes.length; i++) {
        PlaneSelection.Term term = selection.terms().get(i);
        PlaneSamples layer = choice.planes().layer(chosen.get(field).field(), term.plane());
        sizes[i] = field == 0 ? layer.size() : sizes[i];
        requireWhole(layer, sizes[i], choice, term.plane());
        points += layer.size();
        Limits.requireMapPoints((double) points * chosen.size() / (field + 1));
        for (PlaneSamples side :
            current && contents.onSurface() ? Repeats.sides(layer) : List.of(layer)) {
          layers.add(side);
          shares.add(new Share(field, term.factor()));
        }
      }
    }
    FieldGrid placed = place(layers);
    if (jump) {
      requireClearOfMetal(placed);
    }
    FieldGrid grid = placed.withFields(sum(placed, shares, chosen.size()));
    List<OptionalDouble> frequencies = new ArrayList<>();
    for (FrequencyChoice each : chosen) {
      frequencies.add(each.hertz());
    }
    return new ExtractedField(
        grid,
        frequencies,
        jump ? Optional.of(Quantity.J) : quantity,
        normal,
        choice.positions()[selection.terms().get(0).plane()],
        suppliedAxes(),
        contents.complex(),
        Magnitudes.fill(placed.fields),
        time,
        facts(choice, selection, grid),
        warnings);
  }

  private PlaneSelection select(PlaneChoice choice) {
    if (!current) {
      return jump ? choice.jump() : choice.single();
    }
    MetalPlanes metal = new MetalPlanes(choice, warnings);
    return contents.onSurface() ? metal.faces() : metal.thickness();
  }

  private FieldGrid place(List<PlaneSamples> layers) {
    Optional<GridPlacement> lattice =
        layers.get(0).triangles ? Optional.empty() : GridPlacement.under(layers);
    return lattice.isPresent()
        ? lattice.get().place(current && contents.onSurface(), warnings)
        : Scatter.place(layers, current, warnings);
  }

  /** A file cut between two lines of its grid shows only against its other planes or fields. */
  private void requireWhole(
      PlaneSamples layer, int sizeOfFirstField, PlaneChoice choice, int plane) {
    int last = choice.positions().length - 1;
    boolean outermost =
        last > 0 && (plane == 0 || plane == last) && !current && !contents.onSurface();
    boolean shorter =
        outermost
            && choice.planes().weight(plane) + 2
                < choice.planes().weight(plane == 0 ? 1 : last - 1);
    if (shorter || Math.abs(layer.size() - sizeOfFirstField) > 2) {
      throw Refusal.of(
          "the plane "
              + choice.at(plane)
              + " has fewer points "
              + (shorter ? "than the next one" : "at one frequency than at another")
              + ", so the file is cut off or mixes grids",
          "Export it again, on one grid");
    }
    if (!layer.spansPlane()) {
      throw Refusal.notPlanar(normal);
    }
  }

  private void requireClearOfMetal(FieldGrid planes) {
    if (planes.outlined) {
      throw Refusal.of(
          "H is missing or NaN on part of the planes beside the screen, so they cut the metal",
          "Export H on planes just clear of the metal, and set `z` (--z) between them");
    }
    double[] below = planes.fields.get(0);
    double[] above = planes.fields.get(1);
    int empty = 0;
    for (int i = 0; i < below.length; i += PlaneSamples.PARTS) {
      empty += isZero(below, i) || isZero(above, i) ? 1 : 0;
    }
    if (empty > 0.05 * below.length / PlaneSamples.PARTS && options.component().isEmpty()) {
      warnings.add(
          "H is exactly zero on part of a plane beside the screen; if that plane cuts the metal,"
              + " the current is wrong");
    }
  }

  private static boolean isZero(double[] field, int at) {
    return field[at] == 0 && field[at + 1] == 0 && field[at + 2] == 0 && field[at + 3] == 0;
  }

  private List<double[]> sum(FieldGrid placed, List<Share> shares, int count) {
    List<double[]> sums = new ArrayList<>();
    for (int field = 0; field < count; field++) {
      sums.add(new double[placed.fields.get(0).length]);
    }
    double imaginarySign = time == TimeConvention.PHYSICS ? -1 : 1;
    for (int layer = 0; layer < shares.size(); layer++) {
      double[] values = placed.fields.get(layer);
      double[] sum = sums.get(shares.get(layer).field());
      double factor = shares.get(layer).factor();
      for (int i = 0; i < sum.length; i++) {
        int part = i % PlaneSamples.PARTS;
        double value = factor * values[i];
        if (part >= PlaneSamples.TANGENTIAL) {
          // The normal H is the same on both sides, and a solver may leave it out where it has the
          // rest.
          value = Double.isNaN(value) ? 0 : jump ? values[i] : value;
        } else if (jump) {
          // n × (Hu, Hv) = (−Hv, Hu)
          value = factor * (part < 2 ? -values[i + 2] : values[i - 2]);
        }
        sum[i] += value * (i % 2 == 0 ? 1 : imaginarySign);
      }
    }
    return sums;
  }

  /** The tangential components that the result has. The jump of H swaps the two. */
  private Set<Axis> suppliedAxes() {
    Set<Axis> axes = EnumSet.noneOf(Axis.class);
    if (contents.components().contains(Axes.first(normal))) {
      axes.add(jump ? Axes.second(normal) : Axes.first(normal));
    }
    if (contents.components().contains(Axes.second(normal))) {
      axes.add(jump ? Axes.first(normal) : Axes.second(normal));
    }
    return axes;
  }

  private List<Map.Entry<String, String>> facts(
      PlaneChoice choice, PlaneSelection selection, FieldGrid grid) {
    String held =
        quantity.isEmpty()
            ? "not stated"
            : quantity.get() + (contents.quantity().isEmpty() ? " (as given)" : "");
    String frame =
        normal == Axis.Z
            ? ""
            : "; the map's x is the file's "
                + Axes.letter(Axes.first(normal))
                + ", and its y the file's "
                + Axes.letter(Axes.second(normal));
    return List.of(
        Map.entry("format", contents.format()),
        Map.entry("quantity", jump ? "J, from " + held : held),
        Map.entry("units", contents.units()),
        Map.entry(
            "time factor",
            timeFactor()
                + (contents.time().isEmpty() && options.time().isEmpty() ? " (assumed)" : "")),
        Map.entry("grid", grid.describe(normal)),
        Map.entry("planes", choice.describe()),
        Map.entry("plane taken", selection.description() + frame),
        Map.entry("frequencies", FrequencyChoice.describe(samples.frequencies())));
  }

  private String timeFactor() {
    return time == TimeConvention.PHYSICS ? "exp(-iwt)" : "exp(+jwt)";
  }

  /** Which field a layer adds to, and with what factor. */
  private record Share(int field, double factor) {}
}
