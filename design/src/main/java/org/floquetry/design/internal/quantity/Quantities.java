package org.floquetry.design.internal.quantity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.floquetry.circuit.Response;

/** What a goal may limit: the size or phase of an S-parameter, or a column of the CSV. */
public final class Quantities {
  private static final Map<String, Quantity> ALL = all();

  private Quantities() {}

  /** A real result at one frequency. */
  public interface Quantity {
    double of(Response response, int index);
  }

  private static Map<String, Quantity> all() {
    Map<String, Quantity> all = new LinkedHashMap<>();
    for (Waves waves : Waves.values()) {
      for (Entry entry : Entry.all(waves)) {
        String name = entry.name();
        all.put(name + "_dB", (response, i) -> Entry.decibels(entry.of(response, i).abs()));
        all.put(name + "_abs", (response, i) -> entry.of(response, i).abs());
        all.put(name + "_power", (response, i) -> Math.pow(entry.of(response, i).abs(), 2));
        all.put(name + "_deg", (response, i) -> Math.toDegrees(entry.of(response, i).phase()));
      }
    }
    ResultColumns columns = new ResultColumns(true);
    List<String> titles = columns.titles();
    IntStream.range(0, titles.size())
        .forEach(at -> all.put(titles.get(at), (response, i) -> columns.value(at, response, i)));
    return all;
  }

  /** Every name. */
  public static List<String> names() {
    return List.copyOf(ALL.keySet());
  }

  public static Quantity named(String name) {
    return Objects.requireNonNull(ALL.get(name));
  }
}
