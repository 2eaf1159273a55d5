package org.floquetry.circuit.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.internal.harmonics.FarBlocks;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.Screen;

/** What the loads and the vias of a stack add to its network. Immutable. */
public record PartTerms(List<LoadTerm> loads, Optional<ViaSums> vias) {
  public static final PartTerms NONE = new PartTerms(List.of(), Optional.empty());

  /** Those of a stack. Its chain must have no joints if it has vias. */
  public static PartTerms of(
      Layout layout,
      Chain chain,
      NearHarmonics near,
      Wave wave,
      FarBlocks band,
      double[] frequencies) {
    if (layout.parts().isEmpty()) {
      return NONE;
    }
    double highest = frequencies[frequencies.length - 1];
    Optional<ViaFunctions> functions =
        layout.parts().vias().isEmpty()
            ? Optional.empty()
            : Optional.of(new ViaFunctions(layout, chain, highest));
    int[] planes =
        IntStream.range(0, chain.last())
            .filter(p -> chain.planes().get(p).screen() != null)
            .toArray();
    List<LoadTerm> loads = new ArrayList<>();
    for (Parts.PlacedLoad load : layout.parts().loads()) {
      int plane = planes[load.screen()];
      Screen screen = Objects.requireNonNull(chain.planes().get(plane).screen());
      loads.add(new LoadTerm(load, plane - 1, screen, layout, wave, functions));
    }
    return new PartTerms(loads, functions.map(own -> new ViaSums(layout, own, wave, near, band)));
  }

  public boolean isEmpty() {
    return loads.isEmpty() && vias.isEmpty();
  }

  /** The same for loads that differ in their values alone. */
  public PartTerms withValues(List<Parts.PlacedLoad> others) {
    return new PartTerms(
        IntStream.range(0, loads.size()).mapToObj(l -> loads.get(l).with(others.get(l))).toList(),
        vias);
  }

  /** The same for some combinations of each row's profiles. */
  public PartTerms projected(List<Rows> bases) {
    return new PartTerms(
        loads.stream().map(load -> load.projected(bases.get(load.row))).toList(),
        vias.map(own -> own.projected(bases)));
  }

  /** The same where the last profiles in use are the probes of their screens. */
  public PartTerms endingInProbes() {
    return new PartTerms(loads.stream().map(LoadTerm::endingInProbes).toList(), vias);
  }
}
