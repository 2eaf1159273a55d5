package org.floquetry.circuit.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.BlockTable;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.PlacedBlock;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Wave;

/** The ways in which a full-wave block leaves the range of its model. */
final class BlockWarnings {
  /** The share of a higher harmonic from which its coupling shows in S, as about that error. */
  private static final double COUPLED = 0.02;

  /** The gain in power that a solver's own error explains. */
  private static final double PASSIVE = 1.02;

  /** The error of interpolation from which a warning is given: that of the default accuracy. */
  private static final double COARSE = 0.01;

  private BlockWarnings() {}

  static List<String> of(Layout layout, Wave wave, double[] frequencies) {
    List<String> doubts = new ArrayList<>();
    for (PlacedBlock block : layout.blocks()) {
      String name = block.data().name() + ": ";
      BlockTable table = block.data().table(wave);
      double active = worst(frequencies, table::gain);
      if (table.gain(active) > PASSIVE) {
        doubts.add(
            name
                + "Its data are not passive: near "
                + Words.ghz(active)
                + " they give out "
                + Words.roughly(100 * (table.gain(active) - 1))
                + " % more power than they take in. Check the ports, the normalisation and the"
                + " solver's convergence.");
      }
      double sparse = worst(frequencies, table::error);
      if (table.error(sparse) > COARSE) {
        doubts.add(
            name
                + "Its frequencies lie too far apart to interpolate: near "
                + Words.ghz(sparse)
                + ", S may be off by "
                + Words.roughly(table.error(sparse))
                + ". Export more of them.");
      }
      for (boolean ahead : new boolean[] {true, false}) {
        double coupled = coupled(layout, block, ahead, wave, frequencies[frequencies.length - 1]);
        if (coupled > COUPLED) {
          doubts.add(
              name
                  + "A block couples through the (0,0) waves only, but "
                  + Math.round(100 * coupled)
                  + " % of the first higher harmonic joins it to what lies "
                  + (ahead ? "in front" : "behind")
                  + ". Move them apart, or simulate both as one block. If the block is plain for"
                  + " some depth, give that as its 'margin'.");
        }
      }
    }
    return doubts;
  }

  private static double worst(double[] frequencies, DoubleUnaryOperator measure) {
    return Arrays.stream(frequencies)
        .mapToObj(f -> Map.entry(f, measure.applyAsDouble(f)))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /**
   * The share of the first higher harmonic that reaches the next screen or block on one side, or
   * that comes back from a wall or from the face between two media.
   */
  private static double coupled(
      Layout layout, PlacedBlock block, boolean ahead, Wave wave, double highest) {
    double wavenumber = Math.max(0, layout.firstHarmonic() - wave.transverse(highest).length());
    List<Slab> gap = layout.gaps().get(block.gap());
    List<Slab> path =
        new ArrayList<>(
            List.of(
                new Slab(
                    block.data().margin(), ahead ? block.data().front() : block.data().back())));
    double largest = 0;
    for (int face = ahead ? block.before() : block.end(); ; face += ahead ? -1 : 1) {
      int at = face;
      boolean last = face == (ahead ? 0 : gap.size());
      Optional<PlacedBlock> next =
          layout.blocks().stream()
              .filter(
                  other ->
                      other.gap() == block.gap() && (ahead ? other.end() : other.before()) == at)
              .findFirst();
      next.ifPresent(
          other ->
              path.add(
                  new Slab(
                      other.data().margin(), ahead ? other.data().back() : other.data().front())));
      double passed = Slab.passed(path, highest, wavenumber);
      if (next.isPresent()
          || (last && block.gap() != (ahead ? 0 : layout.sheets().size()))
          || layout.lumps().stream()
              .anyMatch(lump -> lump.gap() == block.gap() && lump.before() == at)) {
        return Math.max(largest, passed);
      }
      if (last && !ahead && !(layout.back() instanceof Back.Open)) {
        return block.data().table(wave).isOpaque() ? largest : Math.max(largest, passed * passed);
      }
      Slab slab =
          !last
              ? gap.get(ahead ? face - 1 : face)
              : new Slab(0, ahead ? layout.front() : ((Back.Open) layout.back()).medium());
      largest =
          Math.max(
              largest,
              passed
                  * passed
                  * slab.medium()
                      .internal()
                      .contrast(path.get(path.size() - 1).medium().internal(), highest));
      if (last) {
        return largest;
      }
      path.add(slab);
    }
  }
}
