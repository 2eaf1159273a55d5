package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Chebyshev;

/**
 * A part of the band over which the far harmonics are interpolated between a few frequencies.
 *
 * @param kernels for each of those frequencies, what {@link FarKernel#at} gave
 */
public record FrequencyPanel(double from, double to, Chebyshev nodes, List<double[][]> kernels) {
  private static final int FEWEST_NODES = 6;
  private static final int MOST_NODES = 12;
  private static final double KERNEL_TOLERANCE = 2e-6;

  /**
   * With dispersive layers, at every frequency of the sweep. It moves a resonance by half as much
   * at most, and lets a panel span the corners of a smooth table.
   */
  private static final double DISPERSIVE_TOLERANCE = 1e-4;

  private static final double PHASE_TOLERANCE = 1e-4;

  /**
   * Panels that cover a sweep. A few frequencies each get a panel of one node.
   *
   * @param phasePerHertz how fast the incident wave's phase across one cell turns with frequency
   */
  static List<FrequencyPanel> covering(
      double[] frequencies, FarKernel kernel, double phasePerHertz) {
    List<FrequencyPanel> panels = new ArrayList<>();
    if (frequencies.length < FEWEST_NODES) {
      Arrays.stream(frequencies).forEach(f -> panels.add(of(f, f, 1, kernel)));
    } else {
      cover(
          frequencies[0],
          frequencies[frequencies.length - 1],
          kernel.isDispersive() ? Optional.of(frequencies) : Optional.empty(),
          kernel,
          phasePerHertz,
          panels);
    }
    return panels;
  }

  /**
   * Covers a part of the band.
   *
   * @param sweep present if the layers are dispersive. A narrow line or a corner of a table need
   *     not show at the ends of a panel, so the panel is then tested at each of these within it.
   */
  private static void cover(
      double from,
      double to,
      Optional<double[]> sweep,
      FarKernel kernel,
      double phasePerHertz,
      List<FrequencyPanel> panels) {
    Optional<double[]> within =
        sweep.map(all -> Arrays.stream(all).filter(f -> f >= from && f <= to).toArray());
    double[] tests =
        DoubleStream.concat(
                DoubleStream.of(from, to), within.stream().flatMapToDouble(Arrays::stream))
            .toArray();
    double tolerance = sweep.isPresent() ? DISPERSIVE_TOLERANCE : KERNEL_TOLERANCE;
    for (int size = FEWEST_NODES; size <= MOST_NODES && to < 64 * from; size += 2) {
      if (phaseError(phasePerHertz * (to - from) / 2, size) < PHASE_TOLERANCE) {
        FrequencyPanel panel = of(from, to, size, kernel);
        if ((sweep.isEmpty() && to < 1.001 * from)
            || Arrays.stream(tests).allMatch(f -> panel.matches(kernel.at(f), f, tolerance))) {
          panels.add(panel);
          return;
        }
      }
    }
    if (within.isPresent() && within.get().length < 2 * FEWEST_NODES) {
      Arrays.stream(within.get()).forEach(f -> panels.add(of(f, f, 1, kernel)));
      return;
    }
    double middle = middle(from, to);
    cover(from, middle, within, kernel, phasePerHertz, panels);
    cover(middle, to, within, kernel, phasePerHertz, panels);
  }

  /** The same panel for another kernel. */
  FrequencyPanel with(FarKernel kernel) {
    return of(from, to, nodes.size(), kernel);
  }

  /** Enough frequencies within a per cent of one to make a panel around it. */
  public static double[] around(double frequency) {
    return IntStream.range(0, FEWEST_NODES)
        .mapToDouble(i -> frequency * (0.99 + 0.02 * i / (FEWEST_NODES - 1)))
        .toArray();
  }

  /** The middle of a band, on a logarithmic scale if it is wide. */
  public static double middle(double from, double to) {
    return to > 4 * from ? Math.sqrt(from * to) : (from + to) / 2;
  }

  private static FrequencyPanel of(double from, double to, int size, FarKernel kernel) {
    Chebyshev nodes = new Chebyshev(from, to, size);
    return new FrequencyPanel(
        from, to, nodes, IntStream.range(0, size).mapToObj(n -> kernel.at(nodes.node(n))).toList());
  }

  /** The error of interpolating exp(j swing x) over −1 < x < 1. */
  public static double phaseError(double swing, int size) {
    double error = 2;
    for (int n = 1; n <= size; n++) {
      error *= swing / (2 * n);
    }
    return error;
  }

  /** Tests the screens' own lines, which have the nearest singularities, at one frequency. */
  private boolean matches(double[][] exact, double frequency, double tolerance) {
    double[] weights = new double[nodes.size()];
    nodes.weights(frequency, weights);
    for (int link = 0; link < exact.length; link++) {
      for (int pol = 0; pol < 4; pol += 2) {
        double error = 0;
        double size = 0;
        for (int at = pol; at < exact[link].length; at += at % 2 == 0 ? 1 : 3) {
          double value = -exact[link][at];
          for (int n = 0; n < weights.length; n++) {
            value += weights[n] * kernels.get(n)[link][at];
          }
          error += Math.abs(value);
          size += Math.abs(kernels.get(weights.length - 1)[link][at]);
        }
        if (error > tolerance * size) {
          return false;
        }
      }
    }
    return true;
  }
}
