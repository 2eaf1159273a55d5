package org.floquetry.circuit.internal.model;

import static org.floquetry.base.internal.runtime.Words.mm;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;

/** The slit in the last screen, through which a groove is fed. */
public final class GrooveSlit {
  private static final double TOUCH = 1e-4;

  private GrooveSlit() {}

  /** The span of the last screen's slit along y. */
  public static DoubleSummaryStatistics slit(Layout layout) {
    return layout
        .sheets()
        .get(layout.sheets().size() - 1)
        .element()
        .outline(layout.cell().periods())
        .stream()
        .flatMap(List::stream)
        .mapToDouble(Vector2::y)
        .summaryStatistics();
  }

  /** Refuses a stack that does not end in a slit within its groove. */
  static void check(Layout layout, Back.Grooved groove) {
    require(
        layout.cell().isGrating(), "A groove needs a 1-D grating. Give the lattice as py alone.");
    double period = layout.cell().periods().get(0).length();
    require(
        groove.width() < period * (1 + TOUCH),
        "The groove is "
            + mm(groove.width())
            + " wide, and the period is "
            + mm(period)
            + ". Make it no wider than the period.");
    int count = layout.sheets().size();
    require(
        count > 0
            && layout.sheets().get(count - 1).aperture()
            && layout.gaps().get(count).isEmpty()
            && layout.lumps().stream().noneMatch(lump -> lump.gap() == count),
        "A groove lies directly behind a slit. End the stack in an aperture with a 'strip'; for a"
            + " plain groove, one as wide as the groove.");
    require(
        layout.sheets().get(count - 1).metal().isEmpty(),
        layout.sheets().get(count - 1).name()
            + ": The slit of a groove is flat. Remove its 'thickness'.");
    require(
        layout.sheets().get(count - 1).isOpaque(),
        layout.sheets().get(count - 1).name()
            + ": The slit of a groove is of the groove's metal. Give 'metal' to the groove"
            + " instead.");
    DoubleSummaryStatistics slit = slit(layout);
    require(
        Math.max(-slit.getMin(), slit.getMax()) < groove.width() * (0.5 + TOUCH),
        layout.sheets().get(count - 1).name()
            + ": The slit spans y = "
            + mm(slit.getMin())
            + " to "
            + mm(slit.getMax())
            + ", outside its groove of width "
            + mm(groove.width())
            + " about y = 0. Narrow it or shift it; it may be flush with a wall.");
  }
}
