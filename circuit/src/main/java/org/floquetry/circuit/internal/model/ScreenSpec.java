package org.floquetry.circuit.internal.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.PlacedSource;

/**
 * A screen as the user gave it.
 *
 * @param metal empty if the screen is flat
 */
public record ScreenSpec(
    boolean aperture,
    PlacedSource element,
    SheetImpedance impedance,
    Optional<Metal> metal,
    String name) {
  /** Whether it is an aperture in a perfect conductor, which no line passes. */
  public boolean isOpaque() {
    return aperture && impedance.internal().isPerfect();
  }

  /** Whether it is an aperture in a lossy sheet, through which every line runs on. */
  public boolean leaks() {
    return aperture && !isOpaque();
  }

  /** The share of the cell that has no metal. */
  public double openShare(Cell cell) {
    List<List<Vector2>> rings = element.outline(cell.shortestPeriods());
    double area = 0;
    for (List<Vector2> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        area += ring.get(i).cross(ring.get((i + 1) % ring.size())) / 2;
      }
    }
    // The outline of a grating is a piece of its strips, of any length.
    DoubleSummaryStatistics along =
        rings.stream().flatMap(List::stream).mapToDouble(Vector2::x).summaryStatistics();
    double whole =
        cell.isGrating()
            ? (along.getMax() - along.getMin()) * cell.periods().get(0).length()
            : cell.area();
    double drawn = Math.min(1, Math.abs(area) / whole);
    return aperture ? drawn : 1 - drawn;
  }
}
