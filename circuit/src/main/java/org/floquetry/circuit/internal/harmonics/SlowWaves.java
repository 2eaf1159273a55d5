package org.floquetry.circuit.internal.harmonics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Chebyshev;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Material;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Wave;

/**
 * Finds waves that run along a stack far more slowly than light does in its layers: the plasmons of
 * a reactive sheet or of a negative permittivity, and the modes of a layer near its resonance. Each
 * is a pole of the lines in |k|, across which far harmonics cannot be interpolated.
 */
public final class SlowWaves {
  /** Smooth lines are interpolated over an octave to 1e-4, and a pole that matters spoils that. */
  private static final double TOLERANCE = 3e-3;

  /** Harmonics this many octaves above the near ones carry under a thousandth of a sum. */
  private static final int OCTAVES = 10;

  private static final int MOST_FREQUENCIES = 1000;

  /** The near lines that a slow wave may ask for. More would take minutes. */
  private static final int MOST_LINES = 1200;

  private SlowWaves() {}

  /** Whether a stack has anything that could guide one. */
  public static boolean arePossible(Layout layout) {
    return !layout.sheets().isEmpty()
        && (layout.materials().stream().anyMatch(Material::isDispersive)
            || layout.back() instanceof Back.LossyGround
            || layout.sheets().stream().anyMatch(ScreenSpec::leaks));
  }

  /** Near harmonics that take in every slow wave, or the same ones if that needs too many. */
  public static NearHarmonics near(
      Layout layout, Chain chain, NearHarmonics near, Wave wave, double[] frequencies) {
    double highest = frequencies[frequencies.length - 1];
    NearHarmonics wider = near;
    while (layout.harmonicsWithin(wider.radius()) <= MOST_LINES) {
      if (unresolved(chain, wider, frequencies).length == 0) {
        return wider;
      }
      wider = NearHarmonics.of(layout, wave, highest, Math.sqrt(2) * wider.farStart() * (1 - 1e-9));
    }
    return near;
  }

  /** A warning, if a slow wave lies among the far harmonics. */
  public static Optional<String> doubt(Chain chain, NearHarmonics near, double[] frequencies) {
    double[] found = unresolved(chain, near, frequencies);
    return found.length == 0
        ? Optional.empty()
        : Optional.of(
            "From "
                + Words.ghz(found[0])
                + " to "
                + Words.ghz(found[found.length - 1])
                + " a layer or a sheet guides waves too short for the harmonic sum, so the curves"
                + " may be wrong there. Give it more loss, or leave those frequencies out.");
  }

  private static double[] unresolved(Chain chain, NearHarmonics near, double[] frequencies) {
    Line line = new Line(chain, false);
    int count = Math.min(frequencies.length, MOST_FREQUENCIES);
    return IntStream.range(0, count)
        .mapToDouble(n -> frequencies[(int) ((n + 1L) * frequencies.length / count) - 1])
        .filter(
            frequency -> {
              line.tune(frequency);
              return IntStream.range(0, OCTAVES)
                  .anyMatch(octave -> !isSmooth(chain, line, Math.scalb(near.farStart(), octave)));
            })
        .toArray();
  }

  /** Whether the screens' own lines are interpolated well at both ends of an octave. */
  private static boolean isSmooth(Chain chain, Line line, double start) {
    Chebyshev octave = FarHarmonics.OCTAVE;
    List<double[]> atNodes =
        IntStream.range(0, octave.size())
            .mapToObj(n -> own(chain, line, start * Math.pow(2, octave.node(n))))
            .toList();
    double[] weights = new double[octave.size()];
    for (int end = 0; end < 2; end++) {
      octave.weights(end, weights);
      double[] error = own(chain, line, Math.scalb(start, end));
      for (int at = 0; at < error.length; at += 2) {
        double size = 0;
        for (int n = 0; n < weights.length; n++) {
          error[at] -= weights[n] * atNodes.get(n)[at];
          error[at + 1] -= weights[n] * atNodes.get(n)[at + 1];
          size +=
              (Math.abs(atNodes.get(n)[at]) + Math.abs(atNodes.get(n)[at + 1])) / weights.length;
        }
        if (!(Math.abs(error[at]) + Math.abs(error[at + 1]) <= TOLERANCE * size)) {
          return false;
        }
      }
    }
    return true;
  }

  private static double[] own(Chain chain, Line line, double wavenumber) {
    line.solve(wavenumber, false);
    double[] values = new double[4 * chain.last()];
    for (int at = 2; at < 2 * chain.last(); at++) {
      if (chain.planes().get(at / 2).screen() != null) {
        line.hybrid(at % 2, at / 2, at / 2, values, 2 * at);
      }
    }
    return values;
  }
}
