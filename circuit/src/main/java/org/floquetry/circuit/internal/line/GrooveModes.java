package org.floquetry.circuit.internal.line;

import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.spectrum.AffineSpectra;
import org.floquetry.fft.internal.spectrum.Spectra;

/**
 * The parallel-plate modes of a groove, as shorted lines behind the last slit (Molero et al. 2014:
 * the modes of eq. (2), the admittances of eq. (15), the weights of eqs. (23) and (24), and the
 * losses of eqs. (32) to (35) and (37)). Mode n has Ey ∝ cos and Ex ∝ sin of nπ (y/width + ½), and
 * is TE or TM to z for any wavenumber along the groove. Immutable.
 */
public final class GrooveModes {
  /** A larger admittance, against its natural size, would cost the solution its tenth digit. */
  private static final double LARGEST = 1e7;

  private static final Phasor ONE = new Phasor(1, 0);

  private final Back.Grooved groove;
  private final double covered;

  /** For each profile and mode, its overlap with the mode's Ey and with its Ex. */
  private final Rows overlaps;

  private GrooveModes(Back.Grooved groove, double covered, Rows overlaps) {
    this.groove = groove;
    this.covered = covered;
    this.overlaps = overlaps;
  }

  public static GrooveModes of(Layout layout, Back.Grooved groove, Screen slit, Wave wave) {
    require(
        !groove.isLossy() || Math.abs(wave.slope() * wave.azimuth().x()) < 1e-9,
        "The loss of a groove's metal is known only for a wave across the groove. Set phi to 90 or"
            + " -90, or remove 'metal'.");
    Placement placement = slit.sheet().element().placement();
    Spectra.Evaluator spectra = new AffineSpectra(slit.spectra(), placement).evaluator();
    int count = slit.size();
    Rows overlaps = Rows.zeros(count, 2 * (int) (slit.radius() * groove.width() / Math.PI));
    double[] values = new double[4 * count];
    double periods = layout.cell().periods().get(0).length() / groove.width();
    for (int n = 0; 2 * n < overlaps.stride(); n++) {
      double ky = n * Math.PI / groove.width();
      spectra.at(0, ky, values);
      Spectra.turnPhase(values, count, n * Math.PI / 2);
      double factor =
          Math.sqrt((n == 0 ? 1 : 2) * periods * Math.max(0, Taper.weight(ky / slit.radius())))
              / placement.largestScale();
      for (int p = 0; p < count; p++) {
        overlaps.data()[p * overlaps.stride() + 2 * n] = factor * values[p];
        overlaps.data()[p * overlaps.stride() + 2 * n + 1] = -factor * values[3 * count + p];
      }
    }
    double open = 0;
    for (List<Vector2> ring : slit.sheet().element().outline(layout.cell().periods())) {
      DoubleSummaryStatistics span = ring.stream().mapToDouble(Vector2::y).summaryStatistics();
      open += span.getMax() - span.getMin();
    }
    return new GrooveModes(groove, Math.max(0, 1 - open / groove.width()), overlaps);
  }

  /** The same for fewer profiles. */
  public GrooveModes projected(Rows basis) {
    return new GrooveModes(groove, covered, Products.dots(basis, Products.transposed(overlaps)));
  }

  /** The turn ratios for a wavenumber along the groove: TE and then TM for each mode. */
  public Rows ratios(double kx) {
    Rows ratios = Rows.zeros(overlaps.count(), 2 * overlaps.stride());
    for (int n = 0; 2 * n < overlaps.stride(); n++) {
      double ky = n * Math.PI / groove.width();
      double k = Math.sqrt(kx * kx + ky * ky);
      double ux = k == 0 ? 0 : kx / k;
      double uy = k == 0 ? 1 : ky / k;
      for (int from = 2 * n; from < overlaps.data().length; from += overlaps.stride()) {
        ratios.data()[2 * from] = ux * overlaps.data()[from];
        ratios.data()[2 * from + 1] = -uy * overlaps.data()[from + 1];
        ratios.data()[2 * from + 2] = uy * overlaps.data()[from];
        ratios.data()[2 * from + 3] = ux * overlaps.data()[from + 1];
      }
    }
    return ratios;
  }

  /** The input admittances of the same lines. */
  public double[] admittances(double frequency, double kx) {
    double[] admittances = new double[2 * overlaps.stride()];
    double k0 = Vacuum.wavenumber(frequency);
    LayerLine line = LayerLine.of(groove.filling(), frequency);
    Phasor eps = line.permittivity();
    double resistance = groove.surfaceResistance(frequency);
    for (int at = 0; at < admittances.length; at += 2) {
      int n = at / 4;
      double ky = n * Math.PI / (groove.width() * k0);
      double square = ky * ky + kx * kx / (k0 * k0);
      // Mode 0 has no Ex, so its TE and TM lines are both the TEM line of the plates.
      boolean magnetic = at % 4 == 2 || (n == 0 && groove.isLossy());
      // The side walls: eq. (33) for TM, and its counterpart for TE. The skin depth is 2 Rs / k0.
      Phasor walls =
          (magnetic ? eps.times(n == 0 ? 1 : 2) : ONE.times(2 * ky * ky))
              .times(new Phasor(1, -1))
              .times(2 * resistance / (k0 * groove.width()));
      // Their loss adds to γ² = Z Y, and the groove's bottom ends the line: eq. (35).
      int pol = magnetic ? LayerLine.TM : LayerLine.TE;
      Phasor series = line.series(pol, square);
      Phasor shunt = line.shunt(pol, square);
      Phasor impedance =
          LayerLine.inputImpedance(
              magnetic ? series.minus(walls.over(shunt)) : series,
              magnetic ? shunt : shunt.minus(walls.over(series)),
              k0 * groove.depth(),
              new Phasor(resistance, resistance));
      // The back of the slit's metal carries the currents of the modes that propagate: eq. (37).
      impedance =
          square < eps.re() ? impedance.plus(new Phasor(covered * resistance, 0)) : impedance;
      double least = 1 / (LARGEST * (1 + ky));
      Phasor admittance = ONE.over(impedance.abs() < least ? new Phasor(0, least) : impedance);
      admittances[at] = admittance.re();
      admittances[at + 1] = admittance.im();
    }
    return admittances;
  }
}
