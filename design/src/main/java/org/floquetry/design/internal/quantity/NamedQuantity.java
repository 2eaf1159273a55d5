package org.floquetry.design.internal.quantity;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A real result that can be a column, a curve or a goal. {@link Quantities} makes one from its
 * name.
 *
 * @param subject what it is of, for a legend
 * @param axis what it measures, with the unit. Those that agree in it may share a panel.
 * @param route that of the wave which it describes, if it describes one
 */
public record NamedQuantity(
    String name, String subject, String axis, Scale scale, Optional<Route> route, Formula formula) {
  /** How values are to be read. */
  public enum Scale {
    /** The size of a wave in dB, which may fall without bound. */
    LEVEL,
    PHASE,
    UNWRAPPED_PHASE,
    /** A slope over frequency. */
    DELAY,
    AXIAL_RATIO,
    PLAIN
  }

  /** Gives NaN where there is no value, as for the phase of no wave. */
  public interface Formula {
    double at(Observation wave, int index);
  }

  /** The value at one frequency, or NaN. A phase is not yet unwrapped. */
  public double at(Observation wave, int index) {
    return formula.at(wave, index);
  }

  /** Whether it describes an order other than (0,0). */
  public boolean isOfHigherOrder() {
    return route.filter(own -> !own.isSpecular()).isPresent();
  }

  /** The values at all frequencies. */
  public double[] over(Observation wave) {
    return joined(IntStream.range(0, wave.size()).mapToDouble(index -> at(wave, index)).toArray());
  }

  /** The values of neighbouring samples as one curve, which unwraps them if it is such a phase. */
  public double[] joined(double[] values) {
    double[] joined = new double[values.length];
    double last = Double.NaN;
    for (int i = 0; i < values.length; i++) {
      joined[i] = following(last, values[i]);
      last = Double.isNaN(joined[i]) ? last : joined[i];
    }
    return joined;
  }

  /** A value as it follows the last of its curve, which is NaN if there was none. */
  public double following(double last, double value) {
    return scale == Scale.UNWRAPPED_PHASE && !Double.isNaN(last)
        ? value + 360 * Math.rint((last - value) / 360)
        : value;
  }

  /** A warning, if the wave that it describes propagates in none of some observations. */
  public Optional<String> doubt(Iterable<? extends Observation> waves) {
    for (Observation wave : waves) {
      if (route.isEmpty()
          || IntStream.range(0, wave.size()).anyMatch(index -> route.get().isOpen(wave, index))) {
        return Optional.empty();
      }
    }
    return Optional.of(
        name
            + ": That wave propagates at no frequency or angle. Check its side and order. run"
            + " --orders lists those that do.");
  }
}
