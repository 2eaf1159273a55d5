package org.floquetry.profile.internal.basis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.floquetry.base.internal.numeric.GaussRule;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.spectrum.Spectra;

/**
 * The static energies of a shape's profiles in free space, with ε0 = μ0 = 1. They are integrated
 * from the spectra alone, so they share no kernel with the code that made the profiles.
 */
final class StaticEnergies {
  private static final int ANGLES = 24;

  /** A weight that leaves one kind of energy only to keep the matrix regular. */
  private static final double SLIGHT = 1e-6;

  private final Spectra.Evaluator spectra;
  private final double[] values;
  private final int stride;
  private final int count;
  private final DMatrixRMaj electric;
  private final DMatrixRMaj magnetic;

  /**
   * For a shape about 2 across, with spectra up to a wavenumber that resolves its narrowest part.
   */
  StaticEnergies(Basis basis, double reach) {
    Spectra all = basis.spectra().apply(reach);
    spectra = all.evaluator();
    stride = all.count();
    values = new double[4 * stride];
    count =
        stride
            - (basis.adaptation() instanceof Adaptation.Meshed ? 2 * Adaptation.Meshed.PROBES : 0);
    electric = new DMatrixRMaj(count, count);
    magnetic = new DMatrixRMaj(count, count);
    GaussRule rule = GaussRule.of((int) (1.5 * reach));
    for (int n = 0; n < rule.size(); n++) {
      double x = rule.node(n);
      // An edge leaves a remainder in 1 / reach, which Richardson's extrapolation removes.
      double window = 2 * fade(x) - fade(2 * x);
      for (int a = 0; a < ANGLES; a++) {
        // The kernel is 1 / 2k, and the measure is k dk dφ / 4π².
        add(
            reach * x,
            Math.PI * (a + 0.5) / ANGLES,
            window * reach * rule.weight(n) / (4 * Math.PI * ANGLES));
      }
    }
  }

  private static double fade(double x) {
    return Math.pow(Math.cos(Math.PI * Math.min(0.5, Math.max(0, x - 0.5))), 2);
  }

  private void add(double k, double angle, double weight) {
    double kx = k * Math.cos(angle);
    double ky = k * Math.sin(angle);
    spectra.at(kx, ky, values);
    for (int part = 0; part < 2; part++) {
      int x = part * stride;
      int y = x + 2 * stride;
      for (int i = 0; i < count; i++) {
        double charge = kx * values[x + i] + ky * values[y + i];
        for (int j = 0; j < count; j++) {
          electric.add(i, j, weight * charge * (kx * values[x + j] + ky * values[y + j]));
          magnetic.add(
              i, j, weight * (values[x + i] * values[x + j] + values[y + i] * values[y + j]));
        }
      }
    }
  }

  /** The dipole moment in a unit electric field along x. */
  double electricPolarisability() {
    return response(spectrum(0, 0, 0), 1, SLIGHT);
  }

  /** The magnetic moment that opposes a unit magnetic field along z. */
  double magneticPolarisability() {
    double step = 1e-2;
    DMatrixRMaj moments = new DMatrixRMaj(count, 1);
    CommonOps_DDRM.add(
        0.5 / step, spectrum(step, 0, 3), -0.5 / step, spectrum(0, step, 1), moments);
    return response(moments, 1 / SLIGHT, 1);
  }

  /** The wavenumbers at which the two energies balance, from the lowest, without the loops'. */
  double[] resonances() {
    DMatrixRMaj ratio = new DMatrixRMaj(count, count);
    CommonOps_DDRM.solve(magnetic, electric, ratio);
    EigenDecomposition_F64<DMatrixRMaj> modes = DecompositionFactory_DDRM.eig(count, false, false);
    modes.decompose(ratio);
    return IntStream.range(0, count)
        .mapToDouble(i -> Math.sqrt(modes.getEigenvalue(i).getMagnitude()))
        .filter(k -> k > 0.1)
        .sorted()
        .toArray();
  }

  private DMatrixRMaj spectrum(double kx, double ky, int run) {
    spectra.at(kx, ky, values);
    return new DMatrixRMaj(Arrays.copyOfRange(values, run * stride, run * stride + count));
  }

  private double response(DMatrixRMaj drive, double ofElectric, double ofMagnetic) {
    DMatrixRMaj energy = new DMatrixRMaj(count, count);
    CommonOps_DDRM.add(ofElectric, electric, ofMagnetic, magnetic, energy);
    DMatrixRMaj amplitudes = new DMatrixRMaj(count, 1);
    CommonOps_DDRM.solve(energy, drive, amplitudes);
    return CommonOps_DDRM.dot(drive, amplitudes);
  }
}
