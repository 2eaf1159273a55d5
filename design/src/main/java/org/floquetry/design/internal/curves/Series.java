package org.floquetry.design.internal.curves;

import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.design.internal.quantity.Entry;

/**
 * One entry of the scattering matrix against frequency.
 *
 * @param frequencies in hertz, rising
 * @param magnitudes empty if they are not known
 * @param phases in radians, or empty if they are not known
 */
public record Series(
    Entry entry, List<Double> frequencies, List<Double> magnitudes, List<Double> phases) {
  public static Series of(Entry entry, List<Double> frequencies, List<Phasor> values) {
    return new Series(
        entry,
        frequencies,
        values.stream().map(Phasor::abs).toList(),
        values.stream().map(Phasor::phase).toList());
  }

  public boolean isComplex() {
    return !magnitudes.isEmpty() && !phases.isEmpty();
  }

  /** The values of a complex series. */
  public List<Phasor> values() {
    return IntStream.range(0, frequencies.size()).mapToObj(this::value).toList();
  }

  public Phasor value(int index) {
    return new Phasor(0, phases.get(index)).exp().times(magnitudes.get(index));
  }

  /** The part from one frequency to another, to rounding. It leaves out zero frequency. */
  Series within(double from, double to) {
    int first = (int) frequencies.stream().filter(f -> f <= 0 || f < from * (1 - 1e-9)).count();
    int end = Math.max(first, (int) frequencies.stream().filter(f -> f <= to * (1 + 1e-9)).count());
    return new Series(
        entry,
        frequencies.subList(first, end),
        magnitudes.isEmpty() ? magnitudes : magnitudes.subList(first, end),
        phases.isEmpty() ? phases : phases.subList(first, end));
  }
}
