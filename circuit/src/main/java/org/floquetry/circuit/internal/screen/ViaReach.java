package org.floquetry.circuit.internal.screen;

import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.fft.internal.contract.Basis;

/** Chooses the |G| up to which vias are joined to the profiles of the screens. */
public final class ViaReach {
  /**
   * That |G| times the radius of the thinnest via, and times the narrowest feature of a screen that
   * a via meets. A via's current then spans several of the shortest waves that the profiles see.
   */
  private static final double BY_RADIUS = 6;

  private static final double BY_FEATURE = 20;

  /** Below this product with the narrowest feature, a via's current is blurred past its trace. */
  private static final double BLURRED = 8;

  /** The same |G| times the root of the cell's area, for 800 and for 12 000 harmonics. */
  private static final double LEAST = 100;

  private static final double MOST = 390;

  private ViaReach() {}

  /** That |G|, or zero if there are no vias. Its outer half lies clear of the near harmonics. */
  public static double of(Layout layout, List<Basis> bases, double farStart) {
    if (layout.parts().vias().isEmpty()) {
      return 0;
    }
    double side = Math.sqrt(layout.cell().area());
    double wanted = LEAST / side;
    for (Parts.Via via : layout.parts().vias()) {
      wanted =
          Math.max(
              wanted,
              Math.max(BY_RADIUS / via.radius(), BY_FEATURE / narrowest(layout, bases, via)));
    }
    return Wavenumbers.roundUp(Math.max(Math.min(wanted, MOST / side), 4 * farStart), 6);
  }

  private static double narrowest(Layout layout, List<Basis> bases, Parts.Via via) {
    return IntStream.of(via.gap() - 1, via.gap())
        .filter(i -> i >= 0 && i < bases.size() && !layout.sheets().get(i).aperture())
        .mapToDouble(
            i ->
                bases.get(i).narrowest()
                    * layout.sheets().get(i).element().placement().smallestScale())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A warning for each via beside a feature that this reach does not resolve. */
  public static List<String> doubts(Layout layout, List<Basis> bases, double farStart) {
    double reach = of(layout, bases, farStart);
    return layout.parts().vias().stream()
        .filter(via -> reach * narrowest(layout, bases, via) < BLURRED)
        .map(
            via ->
                via.name()
                    + " meets a screen whose narrowest feature is too small a part of the period"
                    + " for the via's sums, so resonances may be shifted by a per cent or more."
                    + " Widen the feature.")
        .toList();
  }
}
