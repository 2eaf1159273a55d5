package org.floquetry.circuit.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.internal.lumped.Neighbourhood;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * Refers S-parameters to the wave impedances of the half-spaces. With r the reflection of each wave
 * impedance against its old reference, and T = √(1 − r²), S′ = T⁻¹ (S − r) (1 − r S)⁻¹ T.
 */
public record Renormaliser(Medium front, Back back, Incidence incidence) {
  /**
   * Converts the matrix at one frequency.
   *
   * @param ohms the old reference of each port
   * @param matrix by rows
   */
  public List<Phasor> apply(
      double frequency, List<Port> ports, List<Double> ohms, List<Phasor> matrix) {
    int size = ports.size();
    double[] steps = new double[size];
    for (int i = 0; i < size; i++) {
      double ratio = ohms.get(i) * admittance(ports.get(i), frequency);
      steps[i] = (1 - ratio) / (1 + ratio);
    }
    ZMatrixRMaj upper = new ZMatrixRMaj(size, size);
    ZMatrixRMaj lower = new ZMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Phasor s = matrix.get(i * size + j);
        upper.set(i, j, s.re() - (i == j ? steps[i] : 0), s.im());
        lower.set(i, j, (i == j ? 1 : 0) - steps[i] * s.re(), -steps[i] * s.im());
      }
    }
    Checks.require(
        CommonOps_ZDRM.invert(lower),
        "The data show gain, and cannot be renormalised. Check them.");
    ZMatrixRMaj product = new ZMatrixRMaj(size, size);
    CommonOps_ZDRM.mult(upper, lower, product);
    List<Phasor> result = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double scale = Math.sqrt((1 - steps[j] * steps[j]) / (1 - steps[i] * steps[i]));
        result.add(new Phasor(product.getReal(i, j), product.getImag(i, j)).times(scale));
      }
    }
    return result;
  }

  private double admittance(Port port, double frequency) {
    Medium medium = port.side() == 2 && back instanceof Back.Open open ? open.medium() : front;
    double slope = Math.sqrt(front.epsr()) * Math.sin(incidence.theta());
    Checks.require(
        medium.isLossless() && medium.epsr() > slope * slope,
        "The wave impedance behind the stack is not real, so the data cannot be referred to it."
            + " Export them without renormalising.");
    return Neighbourhood.characteristic(medium, frequency, port.polarisation(), slope).re();
  }
}
