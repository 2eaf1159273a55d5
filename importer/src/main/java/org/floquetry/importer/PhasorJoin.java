package org.floquetry.importer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.plane.ExtractedField;
import org.floquetry.importer.internal.plane.Magnitudes;
import org.floquetry.importer.internal.samples.PlaneSamples;

/** Puts a phasor together from its pieces, one tangential component at a time. */
final class PhasorJoin {
  /**
   * The sine of the least angle between two phases; below it, rounding in the files is amplified.
   */
  private static final double LEAST_SINE = 0.1;

  private final List<Part> parts;
  private final List<ExtractedField> sheets;
  private final ExtractedField first;
  private final List<double[]> fields = new ArrayList<>();

  PhasorJoin(List<Part> parts, List<ExtractedField> sheets) {
    this.parts = parts;
    this.sheets = sheets;
    first = sheets.get(0);
    for (double[] field : first.grid().fields) {
      fields.add(new double[field.length]);
    }
  }

  ExtractedField join() {
    Optional<Quantity> quantity = Optional.empty();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < sheets.size(); i++) {
      ExtractedField sheet = sheets.get(i);
      requireMatch(parts.get(i), sheet, quantity);
      quantity = quantity.isPresent() ? quantity : sheet.quantity();
      warnings.addAll(sheet.warnings());
    }
    Set<Axis> axes = EnumSet.noneOf(Axis.class);
    boolean complex = true;
    for (Axis axis : List.of(Axes.first(first.normal()), Axes.second(first.normal()))) {
      int[] pieces =
          IntStream.range(0, sheets.size())
              .filter(i -> sheets.get(i).axes().contains(axis))
              .toArray();
      if (pieces.length > 0) {
        axes.add(axis);
        complex &= fill(axis, axis == Axes.first(first.normal()) ? 0 : 2, pieces);
      }
    }
    if (sheets.stream().allMatch(sheet -> sheet.axes().size() == 2)) {
      fill(first.normal(), PlaneSamples.TANGENTIAL, IntStream.range(0, sheets.size()).toArray());
    }
    List<Map.Entry<String, String>> facts = new ArrayList<>(first.facts());
    facts.add(Map.entry("parts", parts.size() + " files joined"));
    boolean magnitudes =
        Magnitudes.fill(fields) || sheets.stream().allMatch(ExtractedField::magnitudes);
    return new ExtractedField(
        first.grid().withFields(fields),
        first.frequencies(),
        quantity,
        first.normal(),
        first.position(),
        axes,
        complex,
        magnitudes,
        first.time(),
        facts,
        warnings);
  }

  /** Fills in one component, and says whether it is a whole phasor. */
  private boolean fill(Axis axis, int offset, int[] pieces) {
    ExtractedField one = sheets.get(pieces[0]);
    if (pieces.length == 1) {
      double phase = parts.get(pieces[0]).phase(one.time());
      add(one, offset, offset, Math.cos(phase));
      add(one, offset, offset + 1, -Math.sin(phase));
      add(one, offset + 1, offset + 1, 1);
      return one.complex() && parts.get(pieces[0]).isWhole();
    }
    if (pieces.length > 2 || parts.get(pieces[0]).isWhole() || parts.get(pieces[1]).isWhole()) {
      throw Refusal.of(
          "the " + Axes.letter(axis) + " component is given more than once",
          "Give each component one complex file, or two real files that each have a `part` or a"
              + " `phase`");
    }
    // Each piece is Re F cos p − Im F sin p, so two of them are solved by Cramer's rule.
    ExtractedField other = sheets.get(pieces[1]);
    double phase = parts.get(pieces[0]).phase(one.time());
    double otherPhase = parts.get(pieces[1]).phase(other.time());
    double sine = Math.sin(otherPhase - phase);
    if (Math.abs(sine) < LEAST_SINE) {
      throw Refusal.of(
          "the two parts of the "
              + Axes.letter(axis)
              + " component are at the same or opposite phases",
          "Export them 90 degrees apart");
    }
    add(one, offset, offset, Math.sin(otherPhase) / sine);
    add(other, offset, offset, -Math.sin(phase) / sine);
    add(one, offset, offset + 1, Math.cos(otherPhase) / sine);
    add(other, offset, offset + 1, -Math.cos(phase) / sine);
    return true;
  }

  private void add(ExtractedField sheet, int from, int to, double factor) {
    for (int field = 0; field < fields.size(); field++) {
      double[] source = sheet.grid().fields.get(field);
      double[] target = fields.get(field);
      for (int i = 0; i < target.length; i += PlaneSamples.PARTS) {
        target[i + to] += factor * source[i + from];
      }
    }
  }

  private void requireMatch(Part part, ExtractedField sheet, Optional<Quantity> quantity) {
    double[] x = first.grid().x;
    if (sheet.normal() != first.normal()
        || !sheet.grid().hasLinesOf(first.grid())
        || Math.abs(sheet.position() - first.position()) > 1e-4 * (x[x.length - 1] - x[0])) {
      throw Refusal.of(
          part.file() + " is not on the same points as the first part",
          "Export every part on the same plane and grid");
    }
    if (!sheet.frequencies().equals(first.frequencies())) {
      throw Refusal.of(
          part.file() + " is not at the same frequencies as the first part",
          "Pick those they share with `frequencies`");
    }
    if (quantity.isPresent() && !sheet.quantity().orElse(quantity.get()).equals(quantity.get())) {
      throw Refusal.of(
          part.file() + " holds another quantity than the parts before it",
          "Join parts of one field");
    }
    for (double[] values : sheet.grid().fields) {
      for (int i = 1; !part.isWhole() && i < values.length; i += 2) {
        if (values[i] != 0) {
          throw Refusal.of(
              part.file() + " holds complex values already", "Remove its `part` or `phase`");
        }
      }
    }
  }
}
