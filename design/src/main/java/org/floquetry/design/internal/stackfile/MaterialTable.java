package org.floquetry.design.internal.stackfile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.floquetry.circuit.MaterialModel;
import org.floquetry.circuit.Phasor;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.design.internal.yaml.Yaml;

/** Reads a CSV file of a permittivity or a permeability against frequency. */
final class MaterialTable {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setCommentMarker('#').setTrim(true).get();

  private static final Map<String, Double> HERTZ =
      Map.of(
          "frequency_hz",
          1.0,
          "frequency_khz",
          1e3,
          "frequency_mhz",
          1e6,
          "frequency_ghz",
          1e9,
          "frequency_thz",
          1e12);

  private MaterialTable() {}

  static MaterialModel read(Value value) {
    List<CSVRecord> rows = rows(value);
    List<String> titles =
        rows.isEmpty()
            ? List.of()
            : rows.get(0).stream().map(title -> title.toLowerCase(Locale.ROOT)).toList();
    if (titles.size() != 3
        || !HERTZ.containsKey(titles.get(0))
        || !titles.get(1).equals("re")
        || !List.of("im", "tan_delta").contains(titles.get(2))) {
      throw value.fault(
          value.text()
              + " does not name its columns. Start it with 'frequency_GHz,re,im' or"
              + " 'frequency_GHz,re,tan_delta'.");
    }
    double[] frequencies = new double[rows.size() - 1];
    List<Phasor> values = new ArrayList<>();
    for (CSVRecord row : rows.subList(1, rows.size())) {
      double[] cells = numbers(value, row);
      frequencies[values.size()] = cells[0] * HERTZ.getOrDefault(titles.get(0), 1.0);
      values.add(
          new Phasor(cells[1], titles.get(2).equals("im") ? cells[2] : -cells[1] * cells[2]));
    }
    return MaterialModel.table(frequencies, values);
  }

  private static List<CSVRecord> rows(Value value) {
    Path file = value.file();
    try (CSVParser parser = CSVParser.parse(Yaml.read(file), FORMAT)) {
      return parser.getRecords();
    } catch (InputException unread) {
      throw value.fault(String.valueOf(unread.getMessage()));
    } catch (IOException | UncheckedIOException fault) {
      throw value.fault(value.text() + " cannot be read as CSV. Check its quotes and commas.");
    }
  }

  private static double[] numbers(Value value, CSVRecord row) {
    String fault =
        "Row "
            + row.getRecordNumber()
            + " of "
            + value.text()
            + " is not three numbers. Part them with commas, and write decimal points.";
    if (row.size() != 3) {
      throw value.fault(fault);
    }
    try {
      return row.stream().mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException notANumber) {
      throw value.fault(fault);
    }
  }
}
