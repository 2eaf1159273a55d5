package org.floquetry.design.internal.sweep;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.write.Run;

/**
 * Neighbouring points that differ only in their angles, and are solved together to share their
 * profiles and sums.
 *
 * <p>A result depends a little on its companions. So the groups follow from the grid alone, and one
 * is solved whole even if a shard or a resumed sweep needs only a part of it.
 *
 * @param end the point after its last
 */
record AngleGroup(SweepGrid grid, int first, int end) {
  /** Larger groups would share more, but a shard would solve more points that it does not keep. */
  private static final int MOST_ANGLES = 32;

  /**
   * The results of a group are in memory together, at about a kilobyte for each angle and
   * frequency.
   */
  private static final int MOST_ROWS = 10_000;

  /** The group that holds a point. */
  static AngleGroup around(SweepGrid grid, int point) {
    int angles = grid.base().incidences().size();
    int most = Math.max(1, Math.min(MOST_ANGLES, MOST_ROWS / grid.frequencies()));
    int groups = (angles + most - 1) / most;
    int size = (angles + groups - 1) / groups;
    int first = point - point % angles % size;
    return new AngleGroup(grid, first, Math.min(first + size, point - point % angles + angles));
  }

  /** What comes of each point. A failure is an outcome like any other. */
  List<PointOutcome> solve() {
    try {
      ParsedDesign design = grid.design(first);
      int start = first % design.incidences().size();
      List<Incidence> waves = design.incidences().subList(start, start + end - first);
      return Run.placed(
              design,
              () -> design.stack().solveAll(design.sweep(), waves, design.accuracy(), done -> {}))
          .stream()
          .map(response -> PointOutcome.of(design, response, grid.columns()))
          .toList();
    } catch (OutOfMemoryError exhausted) {
      return Collections.nCopies(end - first, PointOutcome.OUT_OF_MEMORY);
    } catch (RuntimeException fault) {
      if (end - first > 1) {
        // The fault may lie with some of the angles only.
        return IntStream.range(first, end)
            .mapToObj(point -> new AngleGroup(grid, point, point + 1).solve().get(0))
            .toList();
      }
      return List.of(
          PointOutcome.failed(
              InputException.isRefusal(fault)
                  ? String.valueOf(fault.getMessage())
                  : "Floquetry itself is at fault. Please report this, with the input: " + fault));
    }
  }
}
