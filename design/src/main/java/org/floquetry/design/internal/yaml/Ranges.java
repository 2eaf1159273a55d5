package org.floquetry.design.internal.yaml;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Reads a number, a list, or a range {from, to, points} or {from, to, step}. */
public final class Ranges {
  private Ranges() {}

  public static double[] read(Value value, int most, ToDoubleFunction<Value> reading) {
    if (!value.isMapping()) {
      List<Value> items = value.items();
      if (items.isEmpty() || items.size() > most) {
        throw value.fault("The list has " + items.size() + " values. Give from 1 to " + most + ".");
      }
      if (value.seemsToHaveDecimalCommas()) {
        value.scope.warnings.add(
            value.place()
                + ": It is read as "
                + items.size()
                + " whole numbers. If some commas are decimal ones, write points. If not, put a"
                + " space after each.");
      }
      return items.stream().mapToDouble(reading).toArray();
    }
    Fields range = value.fields("from", "to", "points", "step");
    double from = reading.applyAsDouble(range.get("from"));
    double to = reading.applyAsDouble(range.get("to"));
    if (from > to) {
      throw value.fault("'from' is above 'to'. Put the lower end first.");
    }
    if (range.oneOf(List.of("points", "step")).equals("step")) {
      double step = reading.applyAsDouble(range.get("step"));
      if (!(step > 0) || (to - from) / step >= most) {
        throw range
            .get("step")
            .fault("Give a step above zero that makes at most " + most + " points.");
      }
      return IntStream.rangeClosed(0, (int) ((to - from) / step + 1e-9))
          .mapToDouble(i -> from + i * step)
          .toArray();
    }
    int points = range.get("points").whole(from == to ? 1 : 2, most);
    return IntStream.range(0, points)
        .mapToDouble(i -> i == points - 1 ? to : from + (to - from) * i / (points - 1))
        .toArray();
  }
}
