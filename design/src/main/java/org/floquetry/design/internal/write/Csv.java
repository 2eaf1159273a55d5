package org.floquetry.design.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.ResultColumns;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.text.Version;
import org.floquetry.importer.FieldMap;

/** Tables of numbers, under comment lines. */
public final class Csv {
  /** The first columns of a table over frequencies and angles. */
  public static final List<String> POINT = List.of("frequency_GHz", "theta_deg", "phi_deg");

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** For numbers, which need no search for characters to quote. */
  private static final CSVFormat NUMBERS = FORMAT.builder().setQuote(null).get();

  private Csv() {}

  /** Comments on where a table came from, and on why to doubt it. */
  public static void comments(
      Writer out,
      String mark,
      String title,
      Map<String, Double> parameters,
      List<String> notes,
      List<String> warnings)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of("program: " + Version.TEXT, "title: " + title));
    parameters.forEach(
        (name, value) -> lines.add("parameter: " + name + " = " + Text.coordinate(value)));
    notes.forEach(note -> lines.add("note: " + note));
    warnings.forEach(warning -> lines.add("warning: " + warning));
    for (String line : lines) {
      out.write(mark + " " + Text.inert(line) + "\n");
    }
  }

  static void comments(Writer out, String mark, Run run) throws IOException {
    comments(
        out, mark, run.design().title(), run.design().parameters(), run.notes(), run.warnings());
  }

  /** The cells under {@link #POINT}, and some more. */
  public static List<String> point(double frequency, Incidence incidence, int... more) {
    List<String> cells = new ArrayList<>();
    cells.add(Text.coordinate(frequency / 1e9));
    cells.add(Text.coordinate(Math.toDegrees(incidence.theta())));
    cells.add(Text.coordinate(Math.toDegrees(incidence.phi())));
    for (int number : more) {
      cells.add(Integer.toString(number));
    }
    return cells;
  }

  /** A row of some cells, and then some results with all their digits. */
  public static void row(Appendable out, List<String> cells, List<Double> values)
      throws IOException {
    row(out, cells, values, List.of(), 0);
  }

  /**
   * The same, and then one value of each of some further columns. A cell is empty where its value
   * is NaN.
   */
  public static void row(
      Appendable out, List<String> cells, List<Double> values, List<double[]> further, int index)
      throws IOException {
    int column = 0;
    for (String cell : cells) {
      FORMAT.print(cell, out, column++ == 0);
    }
    for (double value : values) {
      NUMBERS.print(Text.number(value), out, column++ == 0);
    }
    for (double[] own : further) {
      NUMBERS.print(Double.isNaN(own[index]) ? "" : Text.number(own[index]), out, column++ == 0);
    }
    FORMAT.println(out);
  }

  /** The row of titles of a table over frequencies and angles. */
  public static void titles(Writer out, List<String> afterPoint) throws IOException {
    row(out, Stream.concat(POINT.stream(), afterPoint.stream()).toList(), List.of());
  }

  /** One row for each frequency and angle, with some quantities beside the usual columns. */
  public static void response(Writer out, Run run, List<NamedQuantity> wanted) throws IOException {
    comments(out, "#", run);
    ResultColumns columns = run.columns();
    List<NamedQuantity> further = columns.lacking(wanted);
    titles(
        out,
        Stream.concat(columns.titles().stream(), further.stream().map(NamedQuantity::name))
            .toList());
    for (Observation wave : run.observations()) {
      List<double[]> values = further.stream().map(quantity -> quantity.over(wave)).toList();
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < wave.size(); i++) {
        line.setLength(0);
        row(line, point(wave.frequency(i), wave.incidence()), columns.values(wave, i), values, i);
        out.append(line);
      }
    }
  }

  /** One row for each propagating order. */
  public static void orders(Writer out, Run run) throws IOException {
    comments(out, "#", run);
    // The last column is there only where an order may be of another lattice than the stack's.
    int values = run.design().ordersUnnamed().isPresent() ? 5 : 4;
    titles(
        out,
        List.of(
                "side",
                "m",
                "n",
                "order_theta_deg",
                "order_phi_deg",
                "power_TE",
                "power_TM",
                "lattice")
            .subList(0, 3 + values));
    for (Response response : run.responses()) {
      for (int i = 0; i < response.size(); i++) {
        for (Order order : response.orders(i)) {
          row(
              out,
              point(
                  response.frequency(i), response.incidence(), order.side(), order.m(), order.n()),
              List.of(
                      Math.toDegrees(order.theta()),
                      Math.toDegrees(order.phi()),
                      order.powerForTe(),
                      order.powerForTm(),
                      (double) order.lattice())
                  .subList(0, values));
        }
      }
    }
  }

  /** The first field of a map, in the plain layout. */
  public static void map(Writer out, FieldMap map) throws IOException {
    FieldMap.Field field = map.fields().get(0);
    if (map.quantity().isPresent()) {
      out.write("# quantity: " + map.quantity().get() + "\n");
    }
    if (field.frequency().isPresent()) {
      out.write(
          "# frequency_GHz: " + Text.coordinate(field.frequency().getAsDouble() / 1e9) + "\n");
    }
    row(out, List.of("x_mm", "y_mm", "Fx_re", "Fx_im", "Fy_re", "Fy_im"), List.of());
    double[] values = field.values();
    double[] xs = map.x();
    int at = 0;
    for (double y : map.y()) {
      for (double x : xs) {
        row(
            out,
            List.of(Text.coordinate(x * 1e3), Text.coordinate(y * 1e3)),
            List.of(values[at], values[at + 1], values[at + 2], values[at + 3]));
        at += 4;
      }
    }
  }
}
