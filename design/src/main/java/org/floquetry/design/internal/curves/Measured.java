package org.floquetry.design.internal.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.AngleChoice;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.text.Text;
import org.floquetry.importer.internal.curves.CurveFile;
import org.floquetry.importer.internal.curves.Trace;

/**
 * One run of a file, as entries of a stack's scattering matrix.
 *
 * @param notes what was assumed or changed on reading it
 * @param doubts the warnings from reading it
 */
public record Measured(
    CurveFile file,
    Ports ports,
    Incidence incidence,
    List<Series> series,
    List<String> notes,
    List<String> doubts) {
  /** No solver's noise is this low. CST writes zeros, or −200 dB, for what it did not compute. */
  private static final double NOTHING = 1e-9;

  /**
   * Picks the run that has these values. Its angle is the chosen one, else its own, else the
   * stack's.
   *
   * @param incidences those of the stack; empty if there is none
   */
  public static Measured of(
      CurveFile file,
      Ports ports,
      Map<String, String> wanted,
      AngleChoice angle,
      List<Incidence> incidences) {
    List<Trace> traces = Variations.pick(file, wanted, angle, incidences);
    AngleChoice own = Directions.statedBy(traces.get(0));
    Incidence incidence =
        Directions.one(
            Directions.filled(angle, own),
            incidences.isEmpty() ? List.of(Incidence.NORMAL) : incidences,
            file.name());
    List<String> doubts = new ArrayList<>(file.warnings());
    String stated = file.name() + ": It states " + Directions.words(own);
    if (!Directions.agree(own, angle)) {
      doubts.add(stated + ", but is taken at " + Directions.words(angle) + ", as asked.");
    } else if (angle.equals(AngleChoice.NONE)
        && !incidences.isEmpty()
        && !incidences.contains(incidence)) {
      doubts.add(stated + ", and is taken at that angle, although 'incidence' lacks it.");
    }
    List<String> notes = new ArrayList<>(ports.description(file).stream().toList());
    List<String> idle =
        ports.waves().keySet().stream().filter(port -> wasNeverExcited(port, traces)).toList();
    if (!idle.isEmpty()) {
      notes.add(
          idle.stream()
              .map(file.ports()::get)
              .collect(Collectors.joining(", ", "Never excited, so left out as inputs: ", "")));
    }
    List<Series> series = new ArrayList<>();
    for (Entry entry : Entry.all(Waves.LINEAR)) {
      for (Trace trace : traces) {
        if (ports.waves().get(trace.out()) == entry.out()
            && ports.waves().get(trace.in()) == entry.in()
            && !idle.contains(trace.in())) {
          series.add(new Series(entry, trace.frequencies(), trace.magnitudes(), trace.phases()));
        }
      }
    }
    return new Measured(file, ports, incidence, series, notes, doubts)
        .only(
            any -> true,
            idle.isEmpty()
                ? "between these ports. Name both ports of an entry with --port."
                : "from these ports, which were never excited. Name one that was with --port.");
  }

  /** Whether nothing at all comes out for a wave into a port, at that port or any other. */
  private static boolean wasNeverExcited(String port, List<Trace> traces) {
    List<Trace> column = traces.stream().filter(trace -> trace.in().equals(port)).toList();
    return column.size() > 1
        && column.stream().anyMatch(trace -> trace.out().equals(port))
        && column.stream()
            .allMatch(
                trace ->
                    !trace.magnitudes().isEmpty()
                        && trace.magnitudes().stream().allMatch(size -> size < NOTHING));
  }

  Measured with(List<Series> others) {
    return new Measured(file, ports, incidence, others, notes, doubts);
  }

  Measured withNote(String note) {
    return new Measured(
        file,
        ports,
        incidence,
        series,
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        doubts);
  }

  Measured withDoubt(String doubt) {
    return new Measured(
        file,
        ports,
        incidence,
        series,
        notes,
        Stream.concat(doubts.stream(), Stream.of(file.name() + ": " + doubt)).toList());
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
    return with(kept);
  }

  /** The part within a band. */
  public Measured within(double from, double to) {
    double[] all = frequencies();
    return with(series.stream().map(s -> s.within(from, to)).toList())
        .only(
            part -> !part.frequencies().isEmpty(),
            "in the band: it runs from "
                + Words.exactGhz(all[0])
                + " to "
                + Words.exactGhz(all[all.length - 1])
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
    lines.addAll(notes);
    return lines;
  }

  /** The reasons to doubt the data. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(doubts);
    if (series.stream().flatMap(one -> one.magnitudes().stream()).anyMatch(size -> size > 1.05)) {
      warnings.add(
          file.name()
              + ": A magnitude is over 1.05, which no passive stack gives. Check the"
              + " normalisation.");
    }
    return warnings;
  }
}
