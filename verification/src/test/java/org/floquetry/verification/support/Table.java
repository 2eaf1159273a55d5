package org.floquetry.verification.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;

/** A CSV of numbers under comment lines. */
public record Table(List<String> comments, List<String> titles, List<double[]> rows) {
  public static Table read(Path file) {
    try {
      List<String> all = Files.readAllLines(file);
      List<String> lines = all.stream().filter(line -> !line.startsWith("#")).toList();
      return new Table(
          all.stream().filter(line -> line.startsWith("#")).toList(),
          List.of(lines.get(0).split(",")),
          lines.stream()
              .skip(1)
              .map(
                  line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
              .toList());
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  public double[] column(String title) {
    int index = titles.indexOf(title);
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  /** A real column, a pair that ends in _re and _im, or for NAME_abs the pair's magnitude. */
  public List<Phasor> values(String name) {
    if (titles.contains(name)) {
      return Arrays.stream(column(name)).mapToObj(value -> new Phasor(value, 0)).toList();
    }
    if (name.endsWith("_abs")) {
      return values(name.substring(0, name.length() - 4)).stream()
          .map(s -> new Phasor(s.abs(), 0))
          .toList();
    }
    double[] re = column(name + "_re");
    double[] im = column(name + "_im");
    return IntStream.range(0, re.length).mapToObj(i -> new Phasor(re[i], im[i])).toList();
  }

  /** The largest difference from another table of the same shape. */
  public double distance(Table other) {
    double largest =
        titles.equals(other.titles) && rows.size() == other.rows.size()
            ? 0
            : Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows.size() && Double.isFinite(largest); row++) {
      for (int at = 0; at < titles.size(); at++) {
        largest = Math.max(largest, Math.abs(rows.get(row)[at] - other.rows.get(row)[at]));
      }
    }
    return largest;
  }
}
