package org.floquetry.design.internal.write;

import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Fittings;
import org.floquetry.profile.internal.geometry.Mounting;

/**
 * A screen with its parts, as closed curves in the cell.
 *
 * @param cell its own lattice
 * @param etched its metal or its openings, with no metal in the place of a load
 * @param vias those of the layers that touch it
 */
public record PartOutlines(
    Cell cell, List<List<Vector2>> etched, List<List<Vector2>> loads, List<List<Vector2>> vias) {
  private static final int SIDES_OF_A_CIRCLE = 48;

  /** Those of a screen, counted from 0 among the apertures and patches. */
  public static PartOutlines of(ParsedDesign design, int screen) {
    Layout layout = design.stack().internal();
    ScreenSpec sheet = layout.sheets().get(screen);

    List<Vector2> periods = sheet.cell().shortestPeriods();
    List<Fittings.Body> bodies = layout.parts().bodies(screen);
    List<List<Vector2>> loads =
        bodies.stream()
            .map(
                body ->
                    body.corners().stream()
                        .map(sheet.element().frame(body.element())::point)
                        .toList())
            .toList();
    List<List<Vector2>> drawn = sheet.element().outline(periods);
    return new PartOutlines(
        sheet.cell(),
        loads.isEmpty() ? drawn : Mounting.artwork(drawn, loads, periods, sheet.aperture()),
        loads,
        layout.parts().vias().stream()
            .filter(
                via ->
                    (via.gap() == screen + 1 && via.layer() == 0)
                        || (via.gap() == screen
                            && via.layer() == layout.gaps().get(screen).size() - 1))
            .map(PartOutlines::circle)
            .distinct()
            .toList());
  }

  private static List<Vector2> circle(Parts.Via via) {
    return IntStream.range(0, SIDES_OF_A_CIRCLE)
        .mapToDouble(n -> 2 * Math.PI * n / SIDES_OF_A_CIRCLE)
        .mapToObj(a -> via.centre().plus(new Vector2(Math.cos(a), Math.sin(a)).times(via.radius())))
        .toList();
  }
}
