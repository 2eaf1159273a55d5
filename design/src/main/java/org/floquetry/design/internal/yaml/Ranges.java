package org.floquetry.design.internal.yaml;

import java.util.List;
import java.util.stream.IntStream;

/** Reads a number, a list, or a range {from, to, points} or {from, to, step}. */
public final class Ranges {
  private Ranges() {}

  public static double[] read(Value value, int most) {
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
      return items.stream().mapToDouble(Value::number).toArray();
    }
    Fields range = value.fields("from", "to", "points", "step");
    double from = range.get("from").number();
    double to = range.get("to").number();
    if (from > to) {
      throw value.fault("'from' is above 'to'. Put the lower end first.");
    }
    if (range.oneOf(List.of("points", "step")).equals("step")) {
      double step = range.get("step").number();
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
