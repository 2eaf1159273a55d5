package org.floquetry.design.internal.sketch;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.write.PartOutlines;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The copies of a screen's element that reach into a square about the origin.
 *
 * @param parts one element. That of a grating is drawn out past the square
 * @param shifts the lattice vector of each copy
 * @param half half the side of the square
 */
public record ScreenCopies(
    boolean aperture, PartOutlines parts, List<Vector2> shifts, double half) {
  /** That of a screen, counted from 0 among the apertures and patches. */
  public static ScreenCopies of(ParsedDesign design, int screen, double half) {
    boolean aperture = design.stack().internal().sheets().get(screen).aperture();
    PartOutlines parts = PartOutlines.of(design, screen);
    Cell cell = parts.cell();
    if (parts.etched().isEmpty()) {
      return new ScreenCopies(aperture, parts, List.of(), half);
    }
    if (cell.isGrating()) {
      return ofGrating(aperture, parts, half);
    }
    DoubleSummaryStatistics x = extent(parts.etched(), Vector2::x);
    DoubleSummaryStatistics y = extent(parts.etched(), Vector2::y);
    Vector2 middle = new Vector2(x.getMin() + x.getMax(), y.getMin() + y.getMax()).times(0.5);
    Vector2 reach = new Vector2(x.getMax() + half, y.getMax() + half).minus(middle);
    List<Vector2> shifts =
        cell.shiftsNear(middle.times(-1), reach.length()).stream()
            .filter(
                shift ->
                    Math.abs(shift.x() + middle.x()) < reach.x()
                        && Math.abs(shift.y() + middle.y()) < reach.y())
            .toList();
    return new ScreenCopies(aperture, parts, shifts, half);
  }

  /** A grating's outline is a piece of its endless strips, which may be turned. */
  private static ScreenCopies ofGrating(boolean aperture, PartOutlines parts, double half) {
    Vector2 period = parts.cell().periods().get(0);
    Vector2 across = period.times(1 / period.length());
    Vector2 along = new Vector2(across.y(), -across.x());
    double reach = 2 * half;
    double middle = extent(parts.etched(), along::dot).getAverage();
    DoubleSummaryStatistics span = extent(parts.etched(), across::dot);
    UnaryOperator<Vector2> drawnOut =
        p ->
            across
                .times(across.dot(p))
                .plus(along.times(Math.copySign(reach, along.dot(p) - middle)));
    return new ScreenCopies(
        aperture,
        new PartOutlines(
            parts.cell(),
            parts.etched().stream().map(ring -> ring.stream().map(drawnOut).toList()).toList(),
            List.of(),
            List.of()),
        IntStream.rangeClosed(
                (int) Math.ceil((-reach - span.getMax()) / period.length()),
                (int) Math.floor((reach - span.getMin()) / period.length()))
            .mapToObj(period::times)
            .toList(),
        half);
  }

  private static DoubleSummaryStatistics extent(
      List<List<Vector2>> rings, ToDoubleFunction<Vector2> axis) {
    return rings.stream().flatMap(List::stream).mapToDouble(axis).summaryStatistics();
  }

  /** The closed curves of all copies. */
  public List<List<Vector2>> rings() {
    return shifts.stream()
        .flatMap(
            shift -> parts.etched().stream().map(ring -> ring.stream().map(shift::plus).toList()))
        .toList();
  }

  /** Where metal starts and ends, in turn, on the line y = offset or else x = offset. */
  public double[] metal(boolean alongX, double offset) {
    List<Double> ends = new ArrayList<>(aperture ? List.of(-half, half) : List.of());
    for (List<Vector2> ring : rings()) {
      for (int i = 0; i < ring.size(); i++) {
        Vector2 from = onLine(ring.get(i), alongX, offset);
        Vector2 to = onLine(ring.get((i + 1) % ring.size()), alongX, offset);
        if ((from.y() > 0) != (to.y() > 0)) {
          double at = from.x() + (to.x() - from.x()) * from.y() / (from.y() - to.y());
          ends.add(Math.max(-half, Math.min(half, at)));
        }
      }
    }
    return ends.stream().mapToDouble(end -> end).sorted().toArray();
  }

  /** A point's place along a line, and its distance from it. */
  private static Vector2 onLine(Vector2 point, boolean alongX, double offset) {
    return alongX
        ? new Vector2(point.x(), point.y() - offset)
        : new Vector2(point.y(), point.x() - offset);
  }
}
