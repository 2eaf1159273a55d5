package org.floquetry.design.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.design.internal.curves.Series;

/** One entry as a file has it and as we do, at the file's frequencies. */
public record SeriesPair(Series data, Series model) {
  /** A magnitude below this is no more than a solver's noise, and its phase means nothing. */
  static final double FAINT = 0.01;

  private static final double ALIKE = 5e-3;

  boolean isFaint() {
    return !data.magnitudes().isEmpty()
        && Stream.of(data, model).flatMap(s -> s.magnitudes().stream()).allMatch(m -> m < FAINT);
  }

  /** Those worth plotting: not faint, and not repeating an earlier one. At least one is left. */
  static List<SeriesPair> distinct(List<SeriesPair> pairs) {
    List<SeriesPair> kept = new ArrayList<>();
    for (SeriesPair pair : pairs) {
      if (!pair.isFaint()
          && kept.stream().noneMatch(k -> alike(k.data, pair.data) && alike(k.model, pair.model))) {
        kept.add(pair);
      }
    }
    return kept.isEmpty() ? pairs.subList(0, 1) : kept;
  }

  private static boolean alike(Series one, Series other) {
    return one.isComplex()
        && other.isComplex()
        && one.frequencies().equals(other.frequencies())
        && IntStream.range(0, one.frequencies().size())
            .allMatch(i -> one.value(i).minus(other.value(i)).abs() < ALIKE);
  }
}
