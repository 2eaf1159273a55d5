package org.floquetry.circuit.internal.screen;

import static org.floquetry.base.internal.runtime.Words.mm;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Metal;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * A screen with a thickness, among its neighbours.
 *
 * @param doubt a warning, if it is too thick for a theory of first order
 */
public record ThickScreen(HalfMetal front, HalfMetal back, Optional<String> doubt) {
  /** A screen that is this many times too thick is refused. */
  private static final double HOPELESS = 6;

  private record Bound(double thickness, String reason) {}

  static ThickScreen of(Layout layout, int index, Metal metal, Basis basis, double highest) {
    ScreenSpec sheet = layout.sheets().get(index);
    Medium fill = metal.fill().orElseGet(() -> lighterNeighbour(layout, index, highest));
    boolean free = index + 1 == layout.sheets().size() && !layout.back().isGround();
    double ahead =
        index == 0 ? Double.POSITIVE_INFINITY : Slab.thicknessOf(layout.gaps().get(index));
    double behind =
        free ? Double.POSITIVE_INFINITY : Slab.thicknessOf(layout.gaps().get(index + 1));
    // H in the openings is that of the side with more room, as a near conductor traps its own.
    double front = Math.pow(Math.tanh(ahead * sheet.cell().firstHarmonic()), 2);
    double back = Math.pow(Math.tanh(behind * sheet.cell().firstHarmonic()), 2);
    double series = metal.thickness() * sheet.openShare() / (front + back);
    double narrowest = basis.narrowest() * sheet.element().placement().smallestScale();
    double wavelength =
        Vacuum.SPEED
            / (highest
                * Math.sqrt(
                    fill.permittivity(highest)
                        .times(fill.internal().permeability(highest, false))
                        .abs()));
    List<Bound> bounds =
        List.of(
            new Bound(narrowest / 3, "a third of its narrowest feature"),
            new Bound(Math.min(ahead, behind) / 3, "a third of the gap to the next conductor"),
            new Bound(wavelength / 60, "a sixtieth of the shortest wavelength in its fill"));
    return new ThickScreen(
        new HalfMetal(metal.thickness() / 2, series * front, fill, sheet.aperture()),
        new HalfMetal(metal.thickness() / 2, series * back, fill, sheet.aperture()),
        doubt(
            metal.thickness(),
            Collections.min(bounds, Comparator.comparingDouble(Bound::thickness))));
  }

  private static Optional<String> doubt(double thickness, Bound bound) {
    String cause =
        "It is "
            + mm(thickness)
            + " thick, and the model of thick metal holds up to "
            + mm(bound.thickness)
            + ", "
            + bound.reason;
    Checks.require(
        thickness < HOPELESS * bound.thickness,
        cause + ". Check the unit of 'thickness', or use a full-wave solver.");
    return thickness > bound.thickness * (1 + 1e-9)
        ? Optional.of(cause + ". Check the result with a full-wave solver.")
        : Optional.empty();
  }

  /** Of the two media that touch a screen, the one of lower permittivity, or else of lower loss. */
  private static Medium lighterNeighbour(Layout layout, int index, double highest) {
    List<Slab> ahead = layout.gaps().get(index);
    List<Slab> behind = layout.gaps().get(index + 1);
    Medium first = ahead.isEmpty() ? layout.front() : ahead.get(ahead.size() - 1).medium();
    Medium outside = layout.back() instanceof Back.Open open ? open.medium() : first;
    return Collections.min(
        List.of(first, behind.isEmpty() ? outside : behind.get(0).medium()),
        Comparator.<Medium>comparingDouble(
                medium ->
                    medium.internal().isDispersive()
                        ? medium.permittivity(highest).abs()
                        : medium.internal().densest(highest))
            .thenComparingDouble(medium -> medium.permittivity(1e9).abs()));
  }

  ThickScreen withFill(UnaryOperator<Medium> change) {
    Medium fill = change.apply(front.fill());
    return new ThickScreen(front.filledWith(fill), back.filledWith(fill), doubt);
  }
}
