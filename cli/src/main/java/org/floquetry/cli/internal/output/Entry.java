package org.floquetry.cli.internal.output;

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
 * @param circular whether the ports stand for circular waves: TE for left-hand, TM for right-hand
 */
public record Entry(Port out, Port in, boolean circular) {
  /** All sixteen, by the side in, the side out, the polarisation in, and the polarisation out. */
  public static List<Entry> all(boolean circular) {
    List<Entry> entries = new ArrayList<>();
    Port[] ports = Port.values();
    for (int bits = 0; bits < 16; bits++) {
      entries.add(
          new Entry(
              ports[((bits >> 1) & 2) | (bits & 1)],
              ports[((bits >> 2) & 2) | ((bits >> 1) & 1)],
              circular));
    }
    return entries;
  }

  /** As in S21_TM_TE: TM out at the back, for TE in at the front. */
  public String name() {
    return "S" + out.side() + in.side() + "_" + wave(out) + "_" + wave(in);
  }

  /** TE, TM, LHCP or RHCP. */
  public String wave(Port port) {
    return circular ? hand(port).toString() : port.polarisation().toString();
  }

  private static Hand hand(Port port) {
    return port.polarisation() == Polarisation.TE ? Hand.LHCP : Hand.RHCP;
  }

  public boolean isCopolar() {
    return out.polarisation() == in.polarisation();
  }

  public Phasor of(Response response, int index) {
    return circular
        ? response.s(index, out.side(), hand(out), in.side(), hand(in))
        : response.s(index, out, in);
  }

  /** Its magnitude at each frequency. */
  public double[] magnitudes(Response response) {
    double[] values = new double[response.size()];
    Arrays.setAll(values, i -> of(response, i).abs());
    return values;
  }
}
