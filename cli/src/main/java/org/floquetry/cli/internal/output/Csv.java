package org.floquetry.cli.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Response;
import org.floquetry.cli.internal.Version;
import org.floquetry.importer.FieldMap;

/** Tables of numbers, under comment lines. */
public final class Csv {
  /** The first columns of a table over frequencies and angles. */
  public static final String POINT = "frequency_GHz,theta_deg,phi_deg";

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

  /** The values under {@link #POINT}. */
  public static String point(double frequency, Incidence incidence) {
    return Text.coordinate(frequency / 1e9)
        + ","
        + Text.coordinate(Math.toDegrees(incidence.theta()))
        + ","
        + Text.coordinate(Math.toDegrees(incidence.phi()));
  }

  /** Ends a row with some numbers. */
  public static void endRow(Writer out, List<Double> values) throws IOException {
    for (double value : values) {
      out.append(',').write(Text.number(value));
    }
    out.write('\n');
  }

  /** One row for each frequency and angle. */
  public static void response(Writer out, Run run) throws IOException {
    comments(out, "#", run);
    Columns columns = new Columns(run.design().circular());
    out.write(POINT + "," + String.join(",", columns.titles()) + "\n");
    for (Response response : run.responses()) {
      for (int i = 0; i < response.size(); i++) {
        out.write(point(response.frequency(i), response.incidence()));
        endRow(out, columns.values(response, i));
      }
    }
  }

  /** One row for each propagating order. */
  public static void orders(Writer out, Run run) throws IOException {
    comments(out, "#", run);
    out.write(POINT + ",side,m,n,order_theta_deg,order_phi_deg,power_TE,power_TM\n");
    for (Response response : run.responses()) {
      for (int i = 0; i < response.size(); i++) {
        for (Order order : response.orders(i)) {
          out.write(
              point(response.frequency(i), response.incidence())
                  + ","
                  + order.side()
                  + ","
                  + order.m()
                  + ","
                  + order.n());
          endRow(
              out,
              List.of(
                  Math.toDegrees(order.theta()),
                  Math.toDegrees(order.phi()),
                  order.powerForTe(),
                  order.powerForTm()));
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
    out.write("x_mm,y_mm,Fx_re,Fx_im,Fy_re,Fy_im\n");
    double[] values = field.values();
    double[] xs = map.x();
    int at = 0;
    for (double y : map.y()) {
      for (double x : xs) {
        out.write(Text.coordinate(x * 1e3) + "," + Text.coordinate(y * 1e3));
        endRow(out, List.of(values[at], values[at + 1], values[at + 2], values[at + 3]));
        at += 4;
      }
    }
  }
}
