package org.floquetry.cli.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;

/** One entry of the scattering matrix. */
public record Entry(Port out, Port in) {
  /** All sixteen, by the side in, the side out, the polarisation in, and the polarisation out. */
  public static final List<Entry> ALL = all();

  private static List<Entry> all() {
    List<Entry> entries = new ArrayList<>();
    Port[] ports = Port.values();
    for (int bits = 0; bits < 16; bits++) {
      entries.add(
          new Entry(
              ports[((bits >> 1) & 2) | (bits & 1)], ports[((bits >> 2) & 2) | ((bits >> 1) & 1)]));
    }
    return List.copyOf(entries);
  }

  /** As in S21_TM_TE: TM out at the back, for TE in at the front. */
  public String name() {
    return "S" + out.side() + in.side() + "_" + out.polarisation() + "_" + in.polarisation();
  }

  public boolean isCopolar() {
    return out.polarisation() == in.polarisation();
  }

  public Phasor of(Response response, int index) {
    return response.s(index, out, in);
  }

  /** Its magnitude at each frequency. */
  public double[] magnitudes(Response response) {
    double[] values = new double[response.size()];
    Arrays.setAll(values, i -> of(response, i).abs());
    return values;
  }
}
