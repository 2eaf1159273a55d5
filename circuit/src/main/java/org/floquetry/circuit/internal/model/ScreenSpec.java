package org.floquetry.circuit.internal.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.PlacedSource;

/**
 * A screen as the user gave it.
 *
 * @param metal empty if the screen is flat
 * @param ownMetals the impedance of each element, or none if all have that of the screen
 */
public record ScreenSpec(
    boolean aperture,
    PlacedSource element,
    SheetImpedance impedance,
    Optional<Metal> metal,
    String name,
    Board board,
    List<SheetImpedance> ownMetals) {
  public ScreenSpec named(String other) {
    return new ScreenSpec(aperture, element, impedance, metal, other, board, ownMetals);
  }

  public ScreenSpec thick(Optional<Metal> other) {
    return new ScreenSpec(aperture, element, impedance, other, name, board, ownMetals);
  }

  /** This screen with another element, or the same in another place or lattice. */
  public ScreenSpec placed(PlacedSource other, Board where) {
    return new ScreenSpec(aperture, other, impedance, metal, name, where, ownMetals);
  }

  /** This screen with all its elements of one metal. */
  public ScreenSpec madeOf(SheetImpedance other) {
    return new ScreenSpec(aperture, element, other, metal, name, board, List.of());
  }

  /** This screen with one element, counted from 0, of another metal. */
  public ScreenSpec madeOf(SheetImpedance other, int index) {
    List<SheetImpedance> all =
        IntStream.range(0, element.source().elements())
            .mapToObj(e -> e == index ? other : impedanceOf(e))
            .toList();
    return all.stream().map(SheetImpedance::internal).distinct().count() == 1
        ? madeOf(other)
        : new ScreenSpec(aperture, element, impedance, metal, name, board, all);
  }

  /** The impedance of one element, counted from 0. */
  public SheetImpedance impedanceOf(int index) {
    return ownMetals.isEmpty() ? impedance : ownMetals.get(index);
  }

  /** The impedance of each element, or the one that all have. */
  public List<SheetImpedance> impedances() {
    return ownMetals.isEmpty() ? List.of(impedance) : ownMetals;
  }

  /** The lattice that it is solved in. */
  public Cell cell() {
    return board.cell();
  }

  /** Whether it is an aperture in a perfect conductor, which no line passes. */
  public boolean isOpaque() {
    return aperture && impedance.internal().isPerfect();
  }

  /** Whether it is an aperture in a lossy sheet, through which every line runs on. */
  public boolean leaks() {
    return aperture && !isOpaque();
  }

  /** The share of the cell that has no metal. */
  public double openShare() {
    Cell cell = cell();
    List<List<Vector2>> rings = element.outline(cell.shortestPeriods());
    double area = 0;
    for (List<Vector2> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        area += ring.get(i).cross(ring.get((i + 1) % ring.size())) / 2;
      }
    }
    // The outline of a grating is a piece of its strips, of any length.
    Vector2 period = cell.periods().get(0);
    DoubleSummaryStatistics along =
        rings.stream().flatMap(List::stream).mapToDouble(period::cross).summaryStatistics();
    double whole = cell.isGrating() ? along.getMax() - along.getMin() : cell.area();
    double drawn = Math.min(1, Math.abs(area) / whole);
    return aperture ? drawn : 1 - drawn;
  }
}
