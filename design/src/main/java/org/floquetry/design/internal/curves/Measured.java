package org.floquetry.design.internal.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.internal.fit.Renormaliser;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.text.Text;
import org.floquetry.importer.internal.curves.CurveFile;
import org.floquetry.importer.internal.curves.Trace;

/** One run of a file, as entries of a stack's scattering matrix. */
public record Measured(CurveFile file, Ports ports, Incidence incidence, List<Series> series) {
  /**
   * Picks the run that has these values.
   *
   * @param incidences those of the stack; empty if there is none
   */
  public static Measured of(
      CurveFile file, Ports ports, Map<String, String> wanted, List<Incidence> incidences) {
    List<Trace> traces = Variations.pick(file, wanted, incidences);
    Incidence stated =
        Variations.incidence(traces.get(0))
            .map(own -> Variations.match(own, incidences).orElse(own))
            .orElse(null);
    if (stated == null && incidences.size() > 1) {
      throw new InputException(
          file.name()
              + ": It does not state its angle, and the stack has several. Give the stack the one"
              + " 'incidence' of the data.");
    }
    List<Series> series = new ArrayList<>();
    for (Entry entry : Entry.all(Waves.LINEAR)) {
      for (Trace trace : traces) {
        if (ports.waves().get(trace.out()) == entry.out()
            && ports.waves().get(trace.in()) == entry.in()) {
          series.add(new Series(entry, trace.frequencies(), trace.magnitudes(), trace.phases()));
        }
      }
    }
    Incidence assumed = incidences.isEmpty() ? Incidence.NORMAL : incidences.get(0);
    return new Measured(file, ports, Objects.requireNonNullElse(stated, assumed), series)
        .only(any -> true, "between these ports. Name both ports of an entry with --port.");
  }

  /**
   * Some of the entries.
   *
   * @param otherwise ends the message that there is no such S-parameter
   */
  public Measured only(Predicate<Series> wanted, String otherwise) {
    List<Series> kept = series.stream().filter(wanted).toList();
    if (kept.isEmpty()) {
      throw new InputException(file.name() + ": It has no S-parameter " + otherwise);
    }
    return new Measured(file, ports, incidence, kept);
  }

  /** The part within a band. */
  public Measured within(double from, double to) {
    double[] all = frequencies();
    return new Measured(
            file, ports, incidence, series.stream().map(s -> s.within(from, to)).toList())
        .only(
            part -> !part.frequencies().isEmpty(),
            "in the band: it runs from "
                + Words.ghz(all[0])
                + " to "
                + Words.ghz(all[all.length - 1])
                + ". Give a band that overlaps this, and check the units.");
  }

  /** Every frequency of any entry, rising. */
  public double[] frequencies() {
    return series.stream()
        .flatMap(one -> one.frequencies().stream())
        .mapToDouble(frequency -> frequency)
        .sorted()
        .distinct()
        .toArray();
  }

  /** The data referred from the impedances that the file states to those of the waves. */
  public Measured renormalised(Renormaliser renormaliser) {
    if (file.references().isEmpty()) {
      throw new InputException(
          file.name()
              + ": It states no reference impedance other than its ports' own. Remove"
              + " --renormalise.");
    }
    List<Port> waves = List.copyOf(ports.waves().values());
    List<Double> ohms = ports.waves().keySet().stream().map(file.references()::get).toList();
    List<Series> matrix = new ArrayList<>(series);
    matrix.sort(
        Comparator.comparingInt((Series one) -> waves.indexOf(one.entry().out()))
            .thenComparingInt(one -> waves.indexOf(one.entry().in())));
    List<Double> frequencies = series.get(0).frequencies();
    List<List<Phasor>> converted = new ArrayList<>();
    for (int i = 0; i < frequencies.size(); i++) {
      int index = i;
      converted.add(
          renormaliser.apply(
              frequencies.get(i), waves, ohms, matrix.stream().map(s -> s.value(index)).toList()));
    }
    List<Series> result = new ArrayList<>();
    for (Series one : series) {
      int place = matrix.indexOf(one);
      result.add(
          Series.of(one.entry(), frequencies, converted.stream().map(m -> m.get(place)).toList()));
    }
    CurveFile plain =
        new CurveFile(file.name(), file.traces(), file.ports(), Map.of(), file.warnings());
    return new Measured(plain, ports, incidence, result);
  }

  /** The band and the incidence, in words. */
  public String band() {
    double[] all = frequencies();
    return Words.ghz(all[0])
        + (all.length == 1
            ? ""
            : " to " + Words.ghz(all[all.length - 1]) + ", " + all.length + " points")
        + ", at "
        + Text.angles(incidence);
  }

  /** What was read, in words. */
  public List<String> description() {
    List<String> lines = new ArrayList<>(List.of("Band: " + band()));
    ports.description(file).ifPresent(lines::add);
    return lines;
  }

  /** The reasons to doubt the data. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(file.warnings());
    if (!file.references().isEmpty()) {
      warnings.add(
          file.name()
              + ": It states a reference of "
              + Words.brief(file.references().values().iterator().next())
              + " ohms, but is taken as referred to the wave impedances. If the export did"
              + " renormalise it, add --renormalise.");
    }
    if (series.stream().flatMap(one -> one.magnitudes().stream()).anyMatch(size -> size > 1.05)) {
      warnings.add(
          file.name()
              + ": A magnitude is over 1.05, which no passive stack gives. Check the"
              + " normalisation.");
    }
    return warnings;
  }
}
