package org.floquetry.design.internal.write;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.internal.line.HalfSpaces;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.text.Text;

/**
 * One response in Touchstone 1, which every reader takes. Its option line holds one real impedance,
 * so ports that differ get theirs in the comments that HFSS writes and scikit-rf reads.
 */
final class TouchstoneWriter {
  private static final Pattern UNSAFE = Pattern.compile("[^ -~]|!");
  private static final MathContext OHMS = new MathContext(12);

  private final StatedWave stated;
  private final Observation response;
  private final List<Port> ports;
  private final HalfSpaces sides;

  TouchstoneWriter(StatedWave stated, List<Port> ports) {
    this.stated = stated;
    this.ports = ports;
    response = stated.wave();
    sides = response.planes().sides();
  }

  /** Whether the option line's impedance is that of every port at every frequency. */
  boolean hasOneImpedance() {
    Phasor first = impedance(ports.get(0), 0);
    return IntStream.range(0, response.size())
        .allMatch(
            i ->
                ports.stream()
                    .allMatch(p -> impedance(p, i).minus(first).abs() < 1e-10 * first.abs()));
  }

  /** The largest magnitude that goes from these ports into the polarisation that they leave out. */
  double leftOut() {
    return Entry.all(Waves.LINEAR).stream()
        .filter(entry -> ports.contains(entry.in()))
        .filter(
            entry -> ports.stream().noneMatch(p -> p.polarisation() == entry.out().polarisation()))
        .flatMapToDouble(
            entry ->
                IntStream.range(0, response.size())
                    .mapToDouble(i -> response.s(i, entry.out(), entry.in()).abs()))
        .max()
        .orElse(0);
  }

  void write(Writer out) throws IOException {
    boolean uniform = hasOneImpedance();
    header(out, uniform);
    out.write("# GHz S RI R " + ohms(impedance(ports.get(0), 0).re()) + "\n");
    for (int i = 0; i < ports.size(); i++) {
      Port port = ports.get(i);
      out.write(
          "! Port["
              + (i + 1)
              + "] = "
              + (port.side() == 1 ? "front " : "back ")
              + port.polarisation()
              + "\n");
    }
    for (int i = 0; i < response.size(); i++) {
      matrix(out, i);
      if (!uniform) {
        out.write("! Port Impedance");
        for (Port port : ports) {
          Phasor impedance = impedance(port, i);
          out.write(" " + ohms(impedance.re()) + " " + ohms(impedance.im()));
        }
        out.write('\n');
      }
    }
  }

  /** The comments on where a file came from. */
  static void origin(Writer out, StatedWave stated) throws IOException {
    StringWriter origin = new StringWriter();
    Csv.comments(
        origin,
        "",
        stated.design().title(),
        stated.design().parameters(),
        stated.notes(),
        stated.warnings());
    for (String line : origin.toString().lines().toList()) {
      out.write("!" + ascii(line) + "\n");
    }
    out.write("! incidence: " + ascii(Text.angles(stated.wave().incidence())) + "\n");
    out.write("! Time factor exp(+jwt). Reference planes on the outer faces of the stack.\n");
  }

  private void header(Writer out, boolean uniform) throws IOException {
    origin(out, stated);
    out.write("! Each port is a (0,0) wave, normalised to its own wave impedance.\n");
    if (!sides.carriesWave(2, response.incidence())
        && ports.stream().anyMatch(p -> p.side() == 2)) {
      out.write(
          "! No wave travels behind the stack, so the back ports repeat the front's impedances.\n");
    }
    if (!uniform) {
      // Older versions of scikit-rf read these comments only if they find the words in the third
      // line.
      out.write(
          "! The impedances differ, and R below is that of the first port only. All follow\n");
      out.write("! each frequency in ohms, real and imaginary, laid out as in files that are\n");
      out.write("! exported from HFSS.\n");
    }
  }

  /** Two ports run column by column on one line, and others row by row. */
  private void matrix(Writer out, int index) throws IOException {
    out.write(Text.coordinate(response.frequency(index) / 1e9));
    boolean two = ports.size() == 2;
    for (Port outer : ports) {
      for (Port inner : ports) {
        Phasor s = two ? response.s(index, inner, outer) : response.s(index, outer, inner);
        out.write(" " + Text.number(s.re()) + " " + Text.number(s.im()));
      }
      out.write(two && outer == ports.get(0) ? "" : "\n");
    }
  }

  private Phasor impedance(Port port, int index) {
    return sides.impedance(port, response.incidence(), response.frequency(index));
  }

  private static String ohms(double value) {
    return BigDecimal.valueOf(value).round(OHMS).stripTrailingZeros().toPlainString();
  }

  /**
   * The format is ASCII. Readers take data from some comments, so users' text can neither start a
   * comment nor claim that the file is HFSS's.
   */
  static String ascii(String text) {
    String plain =
        text.replace("θ", "theta")
            .replace("φ", "phi")
            .replace("°", " deg")
            .replaceAll("(?i)(exported from) (hfss)", "$1_$2");
    return UNSAFE
        .matcher(plain)
        .replaceAll(match -> String.format(Locale.ROOT, "<U+%04X>", match.group().codePointAt(0)));
  }
}
