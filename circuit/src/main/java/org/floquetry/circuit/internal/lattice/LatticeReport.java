package org.floquetry.circuit.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * Says how the lattices of a solved stack were joined, and what that left out.
 *
 * @param error the estimated change in S from the harmonics that boards do not share
 */
public record LatticeReport(List<String> notes, List<String> warnings, double error) {
  /**
   * The share of itself by which a resonance moves if a harmonic returns in full. Against solves in
   * the common cell, this figure gave 1.3 to 5 times the true error, for patches and apertures with
   * periods of 2:3.
   */
  private static final double SHIFT = 0.25;

  /** An error in S from which a warning is given: that which the default accuracy promises. */
  private static final double MATTERS = 0.01;

  /**
   * That of an arranged stack.
   *
   * @param slopes at the frequency of each index, how much S changes for each unit of ln f
   */
  public static LatticeReport of(
      Layout layout, Wave wave, double[] frequencies, IntToDoubleFunction slopes) {
    List<String> notes = new ArrayList<>(commonCells(layout));
    List<Cell> cells = layout.sheets().stream().map(ScreenSpec::cell).toList();
    // Each of two neighbours has harmonics that the other lacks, and their errors add up.
    Map<List<Integer>, double[]> byPair = new LinkedHashMap<>();
    for (Unshared one : Unshared.of(layout, cells)) {
      double[] errors =
          byPair.computeIfAbsent(
              List.of(Math.min(one.screen(), one.other()), Math.max(one.screen(), one.other())),
              pair -> new double[frequencies.length]);
      Arrays.setAll(
          errors,
          i ->
              Math.min(
                  2,
                  errors[i]
                      + one.returned(frequencies[i], wave)
                          * (1 + SHIFT * slopes.applyAsDouble(i))));
    }
    List<String> warnings = new ArrayList<>();
    double largest = 0;
    for (Map.Entry<List<Integer>, double[]> pair : byPair.entrySet()) {
      double[] errors = pair.getValue();
      double worst = Arrays.stream(errors).max().orElseThrow();
      largest = Math.max(largest, worst);
      int[] doubtful = IntStream.range(0, errors.length).filter(i -> errors[i] > MATTERS).toArray();
      if (doubtful.length > 0) {
        warnings.add(
            layout.sheets().get(pair.getKey().get(1)).name()
                + ": "
                + numbers(pair.getKey())
                + " have no common cell within the limit, and harmonics that they do not share"
                + " cross the gap between them. "
                + (doubtful.length == 1
                    ? "Near "
                    : "From " + Words.ghz(frequencies[doubtful[0]]) + " to ")
                + Words.ghz(frequencies[doubtful[doubtful.length - 1]])
                + ", S may be off by "
                + Words.roughly(worst)
                + ". Widen the gap, lower the band, or give them periods in a simple ratio.");
      }
    }
    if (layout.cells().size() > 1) {
      notes.add(
          "Boards with different lattices are joined by the harmonics that they share. The error"
              + " estimate includes what the others would add across the gaps.");
    }
    return new LatticeReport(notes, warnings, largest);
  }

  /** A note for each cell that screens of different lattices are solved in together. */
  public static List<String> commonCells(Layout layout) {
    List<String> notes = new ArrayList<>();
    for (Cell cell : layout.cells()) {
      List<Integer> screens =
          IntStream.range(0, layout.sheets().size())
              .filter(s -> layout.sheets().get(s).cell().equals(cell))
              .boxed()
              .toList();
      List<Cell> own = screens.stream().map(s -> layout.sheets().get(s).board().own()).toList();
      if (!own.stream().allMatch(cell::isSame)) {
        notes.add(
            numbers(screens)
                + " are coupled exactly in a common cell with the periods "
                + listed(cell.periods().stream().map(LatticeReport::words))
                + ". It holds "
                + listed(own.stream().map(one -> Long.toString(CommonCell.copies(one, cell))))
                + " of their cells.");
      }
    }
    return notes;
  }

  private static String words(Vector2 period) {
    // What is left of a zero after a turn would be printed with all its digits.
    DoubleFunction<String> mm =
        value -> Words.mm(Math.abs(value) < Cell.ROUNDING * period.length() ? 0 : value);
    return "(" + mm.apply(period.x()) + ", " + mm.apply(period.y()) + ")";
  }

  private static String numbers(List<Integer> screens) {
    return "Screens " + listed(screens.stream().map(screen -> Integer.toString(screen + 1)));
  }

  private static String listed(Stream<String> words) {
    List<String> all = words.toList();
    int last = all.size() - 1;
    return last == 0
        ? all.get(0)
        : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
  }
}
