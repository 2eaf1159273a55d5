package org.floquetry.design.internal.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.Quantities;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Spelling;

/**
 * What the user asked to see.
 *
 * @param measures to take of the entries that a plot picks for itself
 * @param curves the quantities that were named, and the measures of the entries that were
 * @param columns the quantities that were named, which tables add
 * @param orders whether to draw the diffraction orders by their directions
 */
public record Shown(
    List<Measure> measures,
    List<NamedQuantity> curves,
    List<NamedQuantity> columns,
    boolean orders) {
  private static final String ORDERS = "orders";

  /**
   * Reads any mix of measures, entries and quantities. A refusal starts with the name of the
   * option.
   */
  public static Shown of(String option, List<String> words, ParsedDesign design) {
    List<String> plain =
        Stream.concat(
                Stream.of(Measure.values()).map(measure -> measure.name().toLowerCase(Locale.ROOT)),
                Stream.of(ORDERS))
            .toList();
    List<String> names = words.stream().map(Quantities::spelt).distinct().toList();
    List<Measure> measures = new ArrayList<>();
    List<String> entries = new ArrayList<>();
    List<NamedQuantity> named = new ArrayList<>();
    for (String name : names) {
      if (Quantities.find(name).isPresent()) {
        named.add(Quantities.named(name));
      } else if (Quantities.find(name + "_power").isPresent()) {
        entries.add(name);
      } else if (!plain.contains(name)) {
        throw new InputException(
            option
                + ": '"
                + name
                + "' is not known. "
                + Spelling.suggest(name, plain)
                + " "
                + Quantities.ADVICE);
      } else if (!name.equals(ORDERS)) {
        measures.add(Spelling.choice(option, name, Measure.class));
      }
    }
    if (design.sweep().frequencies().length == 1
        && (measures.contains(Measure.DELAY)
            || named.stream().anyMatch(one -> one.scale() == NamedQuantity.Scale.DELAY))) {
      throw new InputException(
          design.file().name()
              + ": Group delay is a slope over frequency, and the stack has only one frequency."
              + " Give a band, or leave delay out of --show.");
    }
    Map<String, NamedQuantity> curves = new LinkedHashMap<>();
    for (Measure measure : measures.isEmpty() ? List.of(Measure.MAGNITUDE) : measures) {
      entries.stream().map(measure::of).forEach(one -> curves.putIfAbsent(one.name(), one));
    }
    named.forEach(one -> curves.putIfAbsent(one.name(), one));
    if (design.ordersUnnamed().isPresent()
        && (names.contains(ORDERS)
            || curves.values().stream().anyMatch(NamedQuantity::isOfHigherOrder))) {
      throw new InputException(option + ": " + design.ordersUnnamed().get());
    }
    return new Shown(
        entries.isEmpty() ? measures : List.of(),
        List.copyOf(curves.values()),
        named,
        names.contains(ORDERS));
  }

  private Shown orElse(List<Measure> usual) {
    return measures.isEmpty() && curves.isEmpty() && !orders
        ? new Shown(usual, curves, columns, false)
        : this;
  }

  /** This or, if nothing was asked for, what a picture shows. */
  public Shown inPicture() {
    return orElse(List.of(Measure.MAGNITUDE));
  }

  /** This or, if nothing was asked for, all the measures that apply to a design. */
  public Shown inReport(ParsedDesign design) {
    return orElse(
        Stream.of(Measure.MAGNITUDE, Measure.PHASE, Measure.DELAY, Measure.AXIAL_RATIO)
            .filter(measure -> measure != Measure.DELAY || design.sweep().frequencies().length > 1)
            .filter(measure -> measure != Measure.AXIAL_RATIO || design.circular())
            .toList());
  }

  /** A warning for each quantity of a wave that never propagates. */
  public List<String> doubts(Iterable<? extends Observation> waves) {
    return curves.stream().flatMap(quantity -> quantity.doubt(waves).stream()).toList();
  }
}
