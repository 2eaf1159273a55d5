package org.floquetry.design.internal.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.floquetry.design.InputException;
import org.floquetry.fft.internal.affine.Vector2;

/** Reads the {@code grid} that repeats an element, with its column and row in its expressions. */
public final class ElementGrid {
  private static final int MOST_SITES = 250;

  private ElementGrid() {}

  /** One place of a grid. Its column i and its row j count from 0. */
  public record Site(int i, int j, Vector2 centre) {
    /** Reads something of an element with i and j set, and adds them to any fault. */
    public <T> T within(Value element, Supplier<T> reading) {
      try {
        return element.scope.with(Map.of("i", i, "j", j), reading);
      } catch (InputException fault) {
        throw i + j == 0
            ? fault
            : new InputException(
                fault.getMessage() + " That is for i = " + i + " and j = " + j + ".");
      }
    }
  }

  /** The places, row by row and centred on the origin. By default they share the cell evenly. */
  public static List<Site> read(Value value) {
    Fields fields = value.fields("columns", "rows", "pitch");
    if (value.scope.parameterNames().contains("i") || value.scope.parameterNames().contains("j")) {
      throw value.fault(
          "A grid counts its columns by i and its rows by j, and a parameter has one of those"
              + " names. Rename it.");
    }
    int columns = fields.find("columns").map(count -> count.whole(1, MOST_SITES)).orElse(1);
    int rows = fields.find("rows").map(count -> count.whole(1, MOST_SITES)).orElse(1);
    if (columns * rows > MOST_SITES) {
      throw value.fault(
          "It has "
              + columns * rows
              + " elements, and the limit is "
              + MOST_SITES
              + ". Solve a smaller cell.");
    }
    List<Vector2> periods =
        Arrays.stream(value.scope.lattice.orElseThrow().vectors())
            .map(v -> new Vector2(v[0], v[1]))
            .toList();
    if (periods.size() == 1 && columns > 1) {
      throw fields
          .get("columns")
          .fault("A 1-D grating is uniform along x. Count its strips by 'rows'.");
    }
    Optional<double[]> pitch =
        fields
            .find("pitch")
            .map(
                given ->
                    given.isList() ? given.pair() : new double[] {given.length(), given.length()});
    Vector2 across =
        pitch.map(own -> new Vector2(own[0], 0)).orElse(periods.get(0).times(1.0 / columns));
    Vector2 up =
        pitch
            .map(own -> new Vector2(0, own[1]))
            .orElse(periods.get(periods.size() - 1).times(1.0 / rows));
    List<Site> sites = new ArrayList<>();
    for (int j = 0; j < rows; j++) {
      for (int i = 0; i < columns; i++) {
        sites.add(
            new Site(
                i, j, across.times(i - (columns - 1) / 2.0).plus(up.times(j - (rows - 1) / 2.0))));
      }
    }
    return sites;
  }
}
