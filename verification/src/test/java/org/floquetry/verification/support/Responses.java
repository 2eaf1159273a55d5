package org.floquetry.verification.support;

import java.util.stream.IntStream;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Features;
import org.floquetry.design.internal.quantity.Waves;

/** Measures of responses. */
public final class Responses {
  private Responses() {}

  /** The largest |ΔS|. */
  public static double distance(Response first, Response second) {
    return distance(first, second, false);
  }

  public static double distance(Response first, Response second, boolean transposed) {
    double largest = 0;
    for (int i = 0; i < first.size(); i++) {
      for (Port a : Port.values()) {
        for (Port b : Port.values()) {
          largest =
              Math.max(
                  largest,
                  first.s(i, a, b).minus(transposed ? second.s(i, b, a) : second.s(i, a, b)).abs());
        }
      }
    }
    return largest;
  }

  /** The first frequency at which an entry peaks. */
  public static double resonance(Response response, Port out, Port in) {
    double[] frequencies =
        IntStream.range(0, response.size()).mapToDouble(response::frequency).toArray();
    return Features.peaks(frequencies, new Entry(out, in, Waves.LINEAR).magnitudes(response), 0.05)
        .get(0)
        .x();
  }

  public static double resonance(Response response) {
    return resonance(response, Port.BACK_TE, Port.FRONT_TE);
  }
}
