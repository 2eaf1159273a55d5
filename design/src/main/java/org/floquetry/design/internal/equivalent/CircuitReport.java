package org.floquetry.design.internal.equivalent;

import static org.floquetry.base.internal.runtime.Words.brief;
import static org.floquetry.base.internal.runtime.Words.ghz;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.internal.equivalent.Netlist;
import org.floquetry.circuit.internal.equivalent.SmallCircuit;
import org.floquetry.circuit.internal.equivalent.SmallCircuit.Element;
import org.floquetry.circuit.internal.equivalent.SmallCircuit.Ratio;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Csv;
import org.floquetry.design.internal.write.Run;

/**
 * A small circuit beside the full solution of its stack.
 *
 * @param points the circuit's own response over the sweep
 */
public record CircuitReport(Run run, SmallCircuit circuit, List<Point> points) {
  /** The |ΔS| within which the circuit is said to hold. */
  private static final double HOLDS = 0.05;

  /** An element's value in the unit that engineers quote it in. */
  static Phasor quoted(Element element) {
    return element
        .value()
        .times(
            element.symbol() == 'C'
                ? 1e15
                : element.symbol() == 'L' ? 1e9 : element.symbol() == 'G' ? 1e3 : 1);
  }

  static String unit(Element element) {
    return List.of("fF", "nH", "mS", "ohm", "").get("CLGRn".indexOf(element.symbol()));
  }

  /** As in "C = 12.3 fF". */
  static String describe(Element element) {
    Phasor value = quoted(element);
    String size =
        Math.abs(value.im()) < 1e-4 * value.abs()
            ? brief(value.re())
            : brief(value.abs()) + " ∠" + Math.round(Math.toDegrees(value.phase())) + "°";
    return (element.symbol() + " = " + size + " " + unit(element)).strip();
  }

  static String role(Element element) {
    return element.role().name().toLowerCase(Locale.ROOT);
  }

  /**
   * The largest |ΔS| at one frequency, for the wave from the front that the circuit was made for.
   */
  double departure(int index) {
    Response full = run.responses().get(0);
    Port in = Port.of(1, circuit.polarisation());
    double largest = 0;
    for (Port out : Port.values()) {
      largest = Math.max(largest, full.s(index, out, in).minus(points.get(index).s(out, in)).abs());
    }
    return largest;
  }

  /** How the circuit was made, and how far and where it holds. */
  public List<String> notes() {
    int worst = 0;
    int nearest = 0;
    for (int i = 0; i < points.size(); i++) {
      worst = departure(i) > departure(worst) ? i : worst;
      nearest =
          Math.abs(frequency(i) - circuit.frequency())
                  < Math.abs(frequency(nearest) - circuit.frequency())
              ? i
              : nearest;
    }
    int low = nearest;
    int high = nearest;
    while (low > 0 && departure(low - 1) < HOLDS) {
      low--;
    }
    while (high + 1 < points.size() && departure(high + 1) < HOLDS) {
      high++;
    }
    return List.of(
        "Each screen has its dominant profile at "
            + ghz(circuit.frequency())
            + ", for "
            + circuit.polarisation()
            + " from the front at "
            + Text.angles(run.responses().get(0).incidence())
            + ".",
        "For that wave the circuit departs from the full solution by at most "
            + brief(departure(worst))
            + " in S, at "
            + ghz(frequency(worst))
            + ".",
        departure(nearest) < HOLDS
            ? "It holds to "
                + HOLDS
                + " from "
                + ghz(frequency(low))
                + " to "
                + ghz(frequency(high))
                + "."
            : "It does not hold to "
                + HOLDS
                + " even near "
                + ghz(circuit.frequency())
                + ": one profile for each screen is too few there.");
  }

  private double frequency(int index) {
    return points.get(index).frequency();
  }

  /** The notes, the harmonics that stay lines, and the constant elements. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(notes());
    lines.add(
        "Lines: "
            + circuit.ratios().stream()
                .filter(Ratio::line)
                .map(r -> "(" + r.m() + "," + r.n() + ")")
                .distinct()
                .collect(Collectors.joining(" ")));
    for (Element element : circuit.elements()) {
      lines.add(
          (element.other() == 0
                  ? "Screen " + element.screen()
                  : "Screens " + element.screen() + " and " + element.other())
              + ", "
              + role(element)
              + ": "
              + describe(element));
    }
    return lines;
  }

  private void comments(Writer out, String mark) throws IOException {
    Csv.comments(
        out, mark, run.design().title(), run.design().parameters(), notes(), run.warnings());
  }

  /** One row for each constant element and each turn ratio. */
  public void writeCsv(Writer out) throws IOException {
    comments(out, "#");
    Csv.row(
        out,
        List.of(
            "role",
            "symbol",
            "unit",
            "screen",
            "other_screen",
            "m",
            "n",
            "polarisation",
            "is_line",
            "cutoff_GHz",
            "value_re",
            "value_im"),
        List.of());
    for (Element element : circuit.elements()) {
      String other = element.other() == 0 ? "" : Integer.toString(element.other());
      Csv.row(
          out,
          List.of(
              role(element),
              String.valueOf(element.symbol()),
              unit(element),
              Integer.toString(element.screen()),
              other,
              "",
              "",
              "",
              "",
              ""),
          List.of(quoted(element).re(), quoted(element).im()));
    }
    for (Ratio ratio : circuit.ratios()) {
      Csv.row(
          out,
          List.of(
              "turn_ratio",
              "N",
              "",
              Integer.toString(ratio.screen()),
              "",
              Integer.toString(ratio.m()),
              Integer.toString(ratio.n()),
              ratio.polarisation().toString(),
              ratio.line() ? "1" : "0"),
          List.of(ratio.cutOff() / 1e9, ratio.value().re(), ratio.value().im()));
    }
  }

  /** The circuit's own S-parameters, in the columns of a run, and its departure from the run. */
  public void writeResponse(Writer out) throws IOException {
    comments(out, "#");
    List<Entry> entries = Entry.all(Waves.LINEAR);
    Csv.titles(
        out,
        Stream.concat(
                entries.stream().flatMap(e -> Stream.of(e.name() + "_re", e.name() + "_im")),
                Stream.of("departure"))
            .toList());
    for (int i = 0; i < points.size(); i++) {
      List<Double> values = new ArrayList<>();
      for (Entry entry : entries) {
        Phasor s = points.get(i).s(entry.out(), entry.in());
        values.addAll(List.of(s.re(), s.im()));
      }
      values.add(departure(i));
      Csv.row(out, Csv.point(frequency(i), run.responses().get(0).incidence()), values);
    }
  }

  /** The SPICE subcircuit. */
  public void writeSpice(Writer out) throws IOException {
    comments(out, "*");
    out.write(
        "* For AC analysis up to "
            + Text.coordinate(frequency(points.size() - 1) / 1e9)
            + " GHz. It has no DC solution: in ngspice, set .option noopac.\n");
    out.write(
        "* Each pin is a (0,0) wave at an outer face, against node 0. Its port impedance is"
            + " 376.730313/sqrt(epsr) ohms.\n");
    for (String line : Netlist.of(circuit, frequency(points.size() - 1))) {
      out.write(line + "\n");
    }
  }
}
