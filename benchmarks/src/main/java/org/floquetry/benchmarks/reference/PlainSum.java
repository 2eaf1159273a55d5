package org.floquetry.benchmarks.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.internal.harmonics.FarPart;
import org.floquetry.circuit.internal.harmonics.Moments;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.network.PointSolver;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.circuit.internal.solve.CheckedSweep;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.spectrum.JoinedSpectra;

/**
 * The network with none of its fast paths: every harmonic of the true lattice has its own line at
 * every frequency, under the same taper, with all profiles, no joints and no part summed in space.
 * It keeps only what any plain code would: at normal incidence the turn ratios, and one of each
 * pair ±G.
 */
public final class PlainSum implements FarPart {
  private static final double[][] REMAINDER = Taper.remainderRule();

  private final Chain chain;
  private final Wave wave;
  private final List<Screen> screens;
  private final List<Vector2> harmonics = new ArrayList<>();
  private final List<double[][]> atNormalIncidence;

  private PlainSum(
      Layout layout, Chain chain, List<Screen> screens, NearHarmonics near, Wave wave) {
    this.chain = chain;
    this.wave = wave;
    this.screens = screens;
    double radius = screens.stream().mapToDouble(Screen::radius).max().orElse(0);
    layout
        .cell()
        .forHalfOfHarmonics(
            radius + near.radius(),
            (gx, gy) -> {
              for (int sign = 1;
                  sign >= (wave.isNormal() ? 1 : -1) && Math.hypot(gx, gy) >= near.radius();
                  sign -= 2) {
                harmonics.add(new Vector2(sign * gx, sign * gy));
              }
            });
    atNormalIncidence = wave.isNormal() ? ratios(Vector2.ZERO) : List.of();
  }

  /**
   * Solves some frequencies of a band, with the profiles that a run of the whole band ends with.
   */
  public static List<Point> solve(
      Layout layout, double[] band, double[] frequencies, Incidence incidence, int level) {
    CheckedSweep.Job job = CheckedSweep.Job.of(layout, band, incidence, level);
    Wave wave = job.wave();
    NearHarmonics near = job.near();
    List<Screen> screens =
        CheckedSweep.of(job, done -> {}).screens.stream()
            .map(screen -> unsplit(screen, near))
            .toList();
    Chain chain = Chain.of(layout, screens, wave, false);
    PlainSum far = new PlainSum(layout, chain, screens, near, wave);
    Network network =
        new Network(
            layout.cell(), chain, wave, near, far, Optional.empty(), List.of(), Optional.empty());
    return Parallel.map(frequencies.length, i -> new PointSolver(network).solve(frequencies[i]));
  }

  /** A screen without its probes, to be summed in the spectrum alone. */
  private static Screen unsplit(Screen screen, NearHarmonics near) {
    if (screen.split().isEmpty()) {
      return screen;
    }
    Screen.Key key = screen.key();
    double reach = (key.radius() + near.radius()) * key.unshifted().largestScale();
    int count = screen.size() - screen.probes();
    JoinedSpectra.Numbering withoutProbes =
        new JoinedSpectra.Numbering(
            IntStream.range(0, screen.size()).map(p -> p < count ? p : 0).toArray(),
            IntStream.range(0, screen.size()).mapToDouble(p -> p < count ? 1 : 0).toArray());
    return new Screen(
        screen.sheet(),
        screen.basis(),
        new JoinedSpectra(
            List.of(new JoinedSpectra.Part(screen.basis().spectra().apply(reach), withoutProbes)),
            count),
        new Screen.Key(
            key.profiles(),
            key.unshifted(),
            key.aperture(),
            key.radius(),
            reach,
            key.runs(),
            Optional.empty()),
        screen.thick());
  }

  /** The largest |ΔS| of a response from some points at frequencies that it has. */
  public static double distance(Response response, List<Point> points) {
    double largest = 0;
    int index = 0;
    for (Point point : points) {
      while (response.frequency(index) != point.frequency()) {
        index++;
      }
      for (Port out : Port.values()) {
        for (Port in : Port.values()) {
          largest = Math.max(largest, response.s(index, out, in).minus(point.s(out, in)).abs());
        }
      }
    }
    return largest;
  }

  /** For each screen and harmonic, the ratios times the root of the taper. Like screens share. */
  private List<double[][]> ratios(Vector2 transverse) {
    Map<Map.Entry<Screen.Key, Vector2>, double[][]> known = new HashMap<>();
    return screens.stream()
        .map(
            screen ->
                known.computeIfAbsent(
                    Map.entry(screen.key(), screen.shift()), key -> ratios(screen, transverse)))
        .toList();
  }

  private double[][] ratios(Screen screen, Vector2 transverse) {
    TurnRatios ratios = new TurnRatios(screen, screen.shift());
    ratios.illuminate(transverse, wave.azimuth());
    double[][] all = new double[harmonics.size()][0];
    for (int h = 0; h < all.length; h++) {
      Vector2 harmonic = harmonics.get(h);
      double weight = Taper.weight(harmonic.plus(transverse).length() / screen.radius());
      if (weight > 0) {
        all[h] = ratios.at(harmonic.x(), harmonic.y()).clone();
        for (int at = 0; at < all[h].length; at++) {
          all[h][at] *= Math.sqrt(wave.isNormal() ? 2 * weight : weight);
        }
      }
    }
    return all;
  }

  @Override
  public void widen(int[] lastColumns) {
    // With no joints, the near harmonics already join every pair that a far one does.
  }

  @Override
  public void addTo(BlockMatrix matrix, double frequency) {
    Vector2 transverse = wave.transverse(frequency);
    List<double[][]> ratios = wave.isNormal() ? atNormalIncidence : ratios(transverse);
    List<Phasor> sheets =
        screens.stream()
            .map(
                s ->
                    s.sheet()
                        .impedance()
                        .ohms(frequency)
                        .times(s.sheet().aperture() ? 0 : 1 / Vacuum.IMPEDANCE))
            .toList();
    Line line = new Line(chain, false);
    line.tune(frequency);
    double[] hybrid = new double[2];
    Phasor[][][] remainders = remainders(line, sheets);
    for (int h = 0; h < harmonics.size(); h++) {
      double k = harmonics.get(h).plus(transverse).length();
      line.solve(k, false);
      for (int row = 0; row < screens.size(); row++) {
        for (int column = row; column < screens.size() && matrix.has(row, column); column++) {
          double x = k / radius(row, column);
          double standIn = Taper.standIn(x) / Math.max(Taper.weight(x), 1e-300);
          for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
            line.hybrid(pol, row + 1, column + 1, hybrid, 0);
            hybrid[0] += row == column ? sheets.get(row).re() : 0;
            hybrid[1] += row == column ? sheets.get(row).im() : 0;
            double share = standIn * scale(row, column, pol, k);
            hybrid[0] = (1 - standIn) * hybrid[0] + share * remainders[row][column][pol].re();
            hybrid[1] = (1 - standIn) * hybrid[1] + share * remainders[row][column][pol].im();
            add(matrix.block(row, column), ratios.get(row)[h], ratios.get(column)[h], pol, hybrid);
            if (row != column && !wave.isNormal()) {
              add(
                  matrix.block(column, row),
                  ratios.get(column)[h],
                  ratios.get(row)[h],
                  pol,
                  hybrid);
            }
          }
        }
      }
    }
  }

  /** By pair of screens and polarisation, the mean line of the harmonics that the taper omits. */
  private Phasor[][][] remainders(Line line, List<Phasor> sheets) {
    Phasor[][][] means = new Phasor[screens.size()][screens.size()][2];
    double[] hybrid = new double[2];
    for (int row = 0; row < screens.size(); row++) {
      for (int column = row;
          column < screens.size() && column < chain.furthest(row + 1, false);
          column++) {
        double radius = radius(row, column);
        for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
          Phasor mean =
              sheets
                  .get(row)
                  .times(row == column ? 1 / scale(row, row, pol, Taper.MIDDLE * radius) : 0);
          for (double[] node : REMAINDER) {
            line.solve(node[0] * radius, false);
            line.hybrid(pol, row + 1, column + 1, hybrid, 0);
            mean =
                mean.plus(
                    new Phasor(hybrid[0], hybrid[1])
                        .times(node[1] / scale(row, column, pol, node[0] * radius)));
          }
          means[row][column][pol] = mean;
        }
      }
    }
    return means;
  }

  private double radius(int row, int column) {
    return Math.min(screens.get(row).radius(), screens.get(column).radius());
  }

  private double scale(int row, int column, int pol, double k) {
    return Moments.scale(screens.get(row), pol, k) * Moments.scale(screens.get(column), pol, k);
  }

  private void add(double[] block, double[] left, double[] right, int pol, double[] hybrid) {
    int rows = left.length / 4;
    int columns = right.length / 4;
    for (int a = 2 * pol * rows, at = 0; a < (2 * pol + 1) * rows; a++) {
      for (int b = 2 * pol * columns; b < (2 * pol + 1) * columns; b++, at += 2) {
        double re = left[a] * right[b] + left[a + rows] * right[b + columns];
        double im = wave.isNormal() ? 0 : left[a] * right[b + columns] - left[a + rows] * right[b];
        block[at] += hybrid[0] * re - hybrid[1] * im;
        block[at + 1] += hybrid[0] * im + hybrid[1] * re;
      }
    }
  }
}
