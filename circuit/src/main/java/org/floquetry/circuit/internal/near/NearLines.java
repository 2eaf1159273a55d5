package org.floquetry.circuit.internal.near;

import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.fft.internal.affine.Vector2;

/** The hybrid matrices of all near harmonics at one frequency, for one thread. */
public final class NearLines {
  /** A larger entry would cost the solution its tenth digit. */
  private static final double LARGEST = 1e6;

  private static final double[] NUDGES = {1e-12, 1e-10, 1e-8, 1e-7, 1e-6, 1e-5};

  private final NearHarmonics near;
  private final Wave wave;
  private final Line line;

  /** For each harmonic, the first that has the same |k| at every frequency. */
  private final int[] twins;

  /** H[i, i + d] by i and d, each over the lines' slots. */
  private final double[][][] entries;

  /** The planes whose entries are not those of an earlier one. */
  private final int[] distinct;

  public NearLines(Chain chain, NearHarmonics near, Wave wave) {
    this.near = near;
    this.wave = wave;
    line = new Line(chain, true);
    twins = near.twins(wave);
    entries = new double[chain.planes().size()][][];
    int[] models = line.models();
    for (int i = 0; i < entries.length; i++) {
      int joined = Math.min(chain.furthest(i, true), chain.last()) - i + 1;
      entries[i] = models[i] < i ? entries[models[i]] : new double[joined][4 * near.size()];
    }
    distinct = IntStream.range(0, models.length).filter(i -> models[i] == i).toArray();
  }

  /**
   * Solves the lines, and returns the frequency that was used. A line is infinite at cut-off and
   * where a lossless cavity resonates, though the stack's response is finite there. The frequency
   * is then raised by the least step that helps, of ten parts in a million at most.
   */
  public double solve(double frequency) {
    double peak = fill(frequency);
    if (peak < LARGEST) {
      return frequency;
    }
    double used = frequency;
    if (!(fill(frequency * (1 + NUDGES[NUDGES.length - 1])) > peak / 2)) {
      for (double nudge : NUDGES) {
        used = frequency * (1 + nudge);
        if (fill(used) < LARGEST) {
          break;
        }
      }
    }
    fill(used);
    return used;
  }

  /** Returns the largest diagonal entry, or NaN. */
  private double fill(double frequency) {
    line.tune(frequency);
    Vector2 transverse = wave.transverse(frequency);
    double peak = 0;
    for (int h = 0; h < twins.length; h++) {
      if (twins[h] == h) {
        line.solveModels(near.vectors().get(h).plus(transverse).length(), h == 0);
        peak = Math.max(peak, Math.max(store(LayerLine.TE, h), store(LayerLine.TM, h)));
      }
    }
    for (int plane : distinct) {
      for (double[] values : entries[plane]) {
        for (int h = 0, tm = 2 * twins.length; h < twins.length; h++) {
          values[2 * h] = values[2 * twins[h]];
          values[2 * h + 1] = values[2 * twins[h] + 1];
          values[tm + 2 * h] = values[tm + 2 * twins[h]];
          values[tm + 2 * h + 1] = values[tm + 2 * twins[h] + 1];
        }
      }
    }
    return peak;
  }

  private double store(int pol, int harmonic) {
    int slot = near.slot(pol, harmonic);
    double peak = 0;
    for (int i : distinct) {
      for (int d = 0; d < entries[i].length; d++) {
        line.hybrid(pol, i, i + d, entries[i][d], slot);
      }
      peak = Math.max(peak, Math.abs(entries[i][0][slot]) + Math.abs(entries[i][0][slot + 1]));
    }
    return peak;
  }

  /** Whether an uncut line joins two planes. */
  public boolean joins(int plane, int other) {
    return Math.abs(plane - other) < entries[Math.min(plane, other)].length;
  }

  /** H between two joined planes, over the lines' slots. */
  public double[] between(int plane, int other) {
    return entries[Math.min(plane, other)][Math.abs(plane - other)];
  }

  /** The wave admittance of the half-space on a side, at the frequency that was used. */
  public Phasor admittance(int side, int pol, double wavenumber) {
    return line.admittance(side, pol, wavenumber);
  }
}
