package org.floquetry.circuit.internal.field;

import static org.floquetry.circuit.internal.field.DrivenLines.J;
import static org.floquetry.circuit.internal.field.DrivenLines.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.field.Depths.Stratum;
import org.floquetry.circuit.internal.line.HalfSpaces;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.parts.ViaDrive;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * Adds harmonics to the field on a cut, for one thread.
 *
 * <p>Within a layer each line holds a wave from either face, which both decay inward. With û the
 * direction of k, v̂ = z × û, and impedances over that of free space:
 *
 * <pre>
 *   TM:  E = V û − k I / (k0 εz) ẑ     H = I v̂
 *   TE:  E = V v̂                       H = −I û + k V / (k0 μz) ẑ
 * </pre>
 */
final class CutSum {
  /** A wave that has decayed by this many nepers is left out. */
  private static final double NEGLIGIBLE = 16;

  /**
   * A line whose |γ|/k0 is under the root of this is moved off cut-off, where Y is 0 or infinite.
   */
  private static final double CUT_OFF = 1e-12;

  private final CutPlane cut;
  private final double k0;
  private final int layers;

  /** The front half-space, the layers, and the back half-space if the stack is open. */
  private final List<Stratum> strata = new ArrayList<>();

  private final List<LayerLine> lines;

  /** The first row of each stratum, and then the number of rows. */
  private final int[] starts;

  /** For each row, the sum of the harmonics that vary alike along the cut. */
  private final double[][] group;

  /** For each row, the values at each point along the cut. */
  final double[][] field;

  CutSum(SolvedSources solved, CutPlane cut) {
    this.cut = cut;
    k0 = Vacuum.wavenumber(solved.frequency);
    Depths depths = Depths.of(solved.layout);
    layers = depths.layers().size();
    strata.add(new Stratum(0, 0, solved.layout.front()));
    strata.addAll(depths.layers());
    HalfSpaces.of(solved.layout)
        .back()
        .ifPresent(back -> strata.add(new Stratum(depths.total(), depths.total(), back)));
    lines = strata.stream().map(one -> LayerLine.of(one.medium(), solved.frequency)).toList();
    starts = new int[strata.size() + 1];
    for (int s = 1; s < strata.size(); s++) {
      double end = strata.get(s - 1).back();
      starts[s] = (int) Arrays.stream(cut.depths()).filter(z -> z <= end).count();
    }
    starts[strata.size()] = cut.depths().length;
    group = new double[cut.depths().length][CutPlane.VALUES];
    field = new double[cut.depths().length][CutPlane.VALUES * cut.along().length];
  }

  /** Adds the harmonic that some lines hold, times a factor. */
  void add(DrivenLines driven, Phasor factor) {
    for (int s = 0; s < strata.size(); s++) {
      if (starts[s] < starts[s + 1]) {
        addWaves(driven, s, LayerLine.TE, factor);
        addWaves(driven, s, LayerLine.TM, factor);
      }
    }
    driven.viaColumns().forEach(column -> addVias(driven, column, factor.times(J)));
  }

  private void addWaves(DrivenLines driven, int s, int pol, Phasor factor) {
    LayerLine line = lines.get(s);
    double square = Math.pow(driven.wavenumber() / k0, 2);
    if (line.series(pol, square).times(line.shunt(pol, square)).abs() < CUT_OFF) {
      square += 2 * CUT_OFF;
    }
    Phasor gamma = line.propagation(pol, square).times(k0);
    Phasor admittance = line.admittance(pol, square);
    Phasor forward;
    Phasor backward;
    if (s == 0) {
      forward = driven.incident(pol, 1);
      backward = driven.onFace(pol, 1).minus(forward);
    } else if (s > layers) {
      backward = driven.incident(pol, 2);
      forward = driven.onFace(pol, 2).minus(backward);
    } else {
      Phasor[] front = driven.inLayer(pol, s - 1, false);
      Phasor[] back = driven.inLayer(pol, s - 1, true);
      forward = front[0].plus(front[1].over(admittance)).times(0.5);
      backward = back[0].minus(back[1].over(admittance)).times(0.5);
    }
    for (int row = starts[s]; row < starts[s + 1]; row++) {
      Phasor on = travelled(forward, gamma, depth(s, row) - strata.get(s).front());
      Phasor back = travelled(backward, gamma, strata.get(s).back() - depth(s, row));
      if (!on.equals(ZERO) || !back.equals(ZERO)) {
        addLine(
            driven,
            s,
            pol,
            row,
            on.plus(back).times(factor),
            on.minus(back).times(admittance).times(factor));
      }
    }
  }

  /** A row within thick metal takes the field on the metal's back face. */
  private double depth(int s, int row) {
    return s == 0 ? cut.depths()[row] : Math.max(cut.depths()[row], strata.get(s).front());
  }

  private static Phasor travelled(Phasor wave, Phasor gamma, double distance) {
    return (wave.re() == 0 && wave.im() == 0) || gamma.re() * distance > NEGLIGIBLE
        ? ZERO
        : wave.times(gamma.times(-distance).exp());
  }

  /** The field of the vias in their shorted layer, which the lines' sources do not hold. */
  private void addVias(DrivenLines driven, ViaDrive.Column column, Phasor factor) {
    int s = driven.layerOf(column.via()) + 1;
    LayerLine line = lines.get(s);
    double beta = column.order() * Math.PI / (strata.get(s).back() - strata.get(s).front());
    Phasor current = column.shorted().times(factor);
    Phasor voltage = current.times(beta / k0).over(line.permittivity().times(J));
    Phasor axial =
        column.density().times(factor).times(line.overPermittivityZ()).times(J).times(1 / k0);
    for (int row = starts[s]; row < starts[s + 1]; row++) {
      double angle = beta * (depth(s, row) - strata.get(s).front());
      double cos = Math.cos(angle);
      addLine(driven, s, LayerLine.TM, row, voltage.times(Math.sin(angle)), current.times(cos));
      put(row, 2, axial, cos);
    }
  }

  private void addLine(
      DrivenLines driven, int s, int pol, int row, Phasor voltage, Phasor current) {
    Vector2 u = driven.unit();
    Vector2 e = pol == LayerLine.TM ? u : new Vector2(-u.y(), u.x());
    double slope = driven.wavenumber() / k0;
    put(row, 0, voltage, e.x());
    put(row, 1, voltage, e.y());
    put(row, 3, current, -e.y() / Vacuum.IMPEDANCE);
    put(row, 4, current, e.x() / Vacuum.IMPEDANCE);
    if (pol == LayerLine.TM) {
      put(row, 2, current.times(lines.get(s).overPermittivityZ()), -slope);
    } else {
      put(row, 5, voltage.times(lines.get(s).overPermeabilityZ()), slope / Vacuum.IMPEDANCE);
    }
  }

  private void put(int row, int component, Phasor value, double factor) {
    group[row][2 * component] += factor * value.re();
    group[row][2 * component + 1] += factor * value.im();
  }

  /** Ends a group of harmonics that have this wavenumber along the cut. */
  void endGroup(double tangent) {
    double[] cos = Arrays.stream(cut.along()).map(at -> Math.cos(tangent * at)).toArray();
    double[] sin = Arrays.stream(cut.along()).map(at -> -Math.sin(tangent * at)).toArray();
    for (int row = 0; row < group.length; row++) {
      for (int part = 0; part < CutPlane.VALUES; part += 2) {
        double re = group[row][part];
        double im = group[row][part + 1];
        for (int i = 0; i < cos.length && (re != 0 || im != 0); i++) {
          field[row][CutPlane.VALUES * i + part] += re * cos[i] - im * sin[i];
          field[row][CutPlane.VALUES * i + part + 1] += re * sin[i] + im * cos[i];
        }
      }
      Arrays.fill(group[row], 0);
    }
  }
}
