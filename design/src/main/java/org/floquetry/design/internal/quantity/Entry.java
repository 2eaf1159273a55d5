package org.floquetry.design.internal.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.circuit.Hand;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;

/**
 * One entry of the scattering matrix.
 *
 * @param waves which ports stand for circular waves: TE for left-hand, TM for right-hand
 */
public record Entry(Port out, Port in, Waves waves) {
  /** All sixteen, by the side in, the side out, the polarisation in, and the polarisation out. */
  public static List<Entry> all(Waves waves) {
    List<Entry> entries = new ArrayList<>();
    Port[] ports = Port.values();
    for (int bits = 0; bits < 16; bits++) {
      entries.add(
          new Entry(
              ports[((bits >> 1) & 2) | (bits & 1)],
              ports[((bits >> 2) & 2) | ((bits >> 1) & 1)],
              waves));
    }
    return entries;
  }

  /** As in S21_TM_TE: TM out at the back, for TE in at the front. */
  public String name() {
    return "S" + out.side() + in.side() + "_" + waveOut() + "_" + waveIn();
  }

  /** TE, TM, LHCP or RHCP. */
  public String waveIn() {
    return waves == Waves.CIRCULAR ? hand(in).toString() : in.polarisation().toString();
  }

  public String waveOut() {
    return waves == Waves.LINEAR ? out.polarisation().toString() : hand(out).toString();
  }

  /** Its polarisations, for a legend. */
  public String label() {
    return waveIn().equals(waveOut()) ? waveIn() : waveIn() + " in, " + waveOut() + " out";
  }

  private static Hand hand(Port port) {
    return port.polarisation() == Polarisation.TE ? Hand.LHCP : Hand.RHCP;
  }

  /** Whether it is the first of the two that one wave gives on a side. */
  public boolean isCopolar() {
    return out.polarisation() == in.polarisation();
  }

  public Phasor of(Response response, int index) {
    return switch (waves) {
      case LINEAR -> response.s(index, out, in);
      case CIRCULAR -> response.s(index, out.side(), hand(out), in.side(), hand(in));
      case LINEAR_TO_CIRCULAR -> response.s(index, out.side(), hand(out), in);
    };
  }

  /** Its magnitude at each frequency. */
  public double[] magnitudes(Response response) {
    double[] values = new double[response.size()];
    Arrays.setAll(values, i -> of(response, i).abs());
    return values;
  }

  /** 20 log₁₀ of a magnitude, no lower than −300. */
  public static double decibels(double magnitude) {
    return 20 * Math.log10(Math.max(magnitude, 1e-15));
  }
}
