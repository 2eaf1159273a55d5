package org.floquetry.circuit.internal.lumped;

import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Shunt.Site;

/**
 * Branches in series or in parallel. Two series resonators in parallel give eq. (19) of Costa et
 * al.
 */
public record Combination(boolean series, List<Branch> parts) implements Branch {
  @Override
  public Phasor ohms(Conditions conditions) {
    Phasor sum = new Phasor(0, 0);
    for (Branch part : parts) {
      Phasor ohms = part.ohms(conditions);
      sum = sum.plus(series ? ohms : Branch.inverse(ohms));
    }
    return series ? sum : Branch.inverse(sum);
  }

  @Override
  public List<String> doubts(Site site, double highest) {
    return parts.stream().flatMap(part -> part.doubts(site, highest).stream()).toList();
  }
}
