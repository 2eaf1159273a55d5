package org.floquetry.design.internal.compare;

import static org.floquetry.base.internal.runtime.Words.ghz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floquetry.design.internal.curves.Series;
import org.floquetry.design.internal.text.Text;

/** How far our curves lie from a file's: the largest errors, and the shift of each peak and dip. */
public final class Differences {
  private Differences() {}

  private record Worst(double error, String entry, double frequency) {}

  /** The report. */
  public static List<String> of(List<SeriesPair> pairs) {
    List<String> lines = new ArrayList<>();
    List<String> faint = new ArrayList<>();
    for (SeriesPair pair : pairs) {
      if (pair.isFaint()) {
        faint.add(pair.data().entry().name());
        continue;
      }
      lines.add(pair.data().entry().name());
      if (!pair.data().magnitudes().isEmpty()) {
        lines.addAll(shifts(pair, "peak", 1));
        lines.addAll(shifts(pair, "dip", -1));
      }
      magnitude(pair).ifPresent(worst -> lines.add(line("magnitude", worst, "")));
      phase(pair).ifPresent(worst -> lines.add(line("phase", worst, "°")));
      complex(pair).ifPresent(worst -> lines.add(line("complex S", worst, "")));
      if (pair.data().magnitudes().isEmpty() && phase(pair).isEmpty()) {
        lines.add("  below −40 dB here, so the data's phase has nothing to be compared with");
      }
    }
    if (!faint.isEmpty()) {
      lines.add("Below −40 dB in both: " + String.join(", ", faint));
    }
    pairs.stream()
        .flatMap(pair -> complex(pair).or(() -> magnitude(pair)).stream())
        .max(Comparator.comparingDouble(Worst::error))
        .ifPresent(
            worst ->
                lines.add(
                    "Largest error: "
                        + Text.fixed(worst.error, 4)
                        + ", in "
                        + worst.entry
                        + " at "
                        + ghz(worst.frequency)));
    return lines;
  }

  private static String line(String what, Worst worst, String unit) {
    return "  largest error in "
        + what
        + ": "
        + Text.fixed(worst.error, unit.isEmpty() ? 4 : 2)
        + unit
        + " at "
        + ghz(worst.frequency);
  }

  private static Optional<Worst> magnitude(SeriesPair pair) {
    List<Double> data = pair.data().magnitudes();
    return worst(
        pair,
        IntStream.range(0, data.size()),
        i -> Math.abs(data.get(i) - pair.model().magnitudes().get(i)));
  }

  private static Optional<Worst> phase(SeriesPair pair) {
    Series data = pair.data();
    Series model = pair.model();
    return worst(
        pair,
        IntStream.range(0, data.phases().size())
            .filter(i -> model.magnitudes().get(i) > SeriesPair.FAINT)
            .filter(i -> !data.isComplex() || data.magnitudes().get(i) > SeriesPair.FAINT),
        i ->
            Math.abs(
                Math.IEEEremainder(
                    Math.toDegrees(data.phases().get(i) - model.phases().get(i)), 360)));
  }

  private static Optional<Worst> complex(SeriesPair pair) {
    Series data = pair.data();
    return worst(
        pair,
        IntStream.range(0, data.isComplex() ? data.frequencies().size() : 0),
        i -> data.value(i).minus(pair.model().value(i)).abs());
  }

  private static Optional<Worst> worst(
      SeriesPair pair, IntStream indices, IntToDoubleFunction error) {
    Series data = pair.data();
    return indices
        .mapToObj(
            i -> new Worst(error.applyAsDouble(i), data.entry().name(), data.frequencies().get(i)))
        .max(Comparator.comparingDouble(Worst::error));
  }

  /** Two are matched if each is the other's nearest. */
  private static List<String> shifts(SeriesPair pair, String kind, int sign) {
    List<Double> theirs = Extrema.of(pair.data(), sign);
    List<Double> ours = Extrema.of(pair.model(), sign);
    List<Double> unmatched = new ArrayList<>(ours);
    List<String> lines = new ArrayList<>();
    for (double there : theirs) {
      Optional<Double> match =
          nearest(ours, there).filter(here -> nearest(theirs, here).equals(Optional.of(there)));
      match.ifPresent(unmatched::remove);
      lines.add(
          "  "
              + kind
              + " at "
              + ghz(there)
              + " in the data"
              + match
                  .map(here -> ", " + ghz(here) + " here: " + shift(there, here))
                  .orElse(" only"));
    }
    unmatched.forEach(here -> lines.add("  " + kind + " at " + ghz(here) + " here only"));
    return lines;
  }

  private static String shift(double there, double here) {
    String share = Text.fixed(100 * (here / there - 1), 2);
    return "shift " + (share.startsWith("-") ? "" : "+") + share + " %";
  }

  private static Optional<Double> nearest(List<Double> frequencies, double target) {
    return frequencies.stream().min(Comparator.comparingDouble(f -> Math.abs(f - target)));
  }
}
