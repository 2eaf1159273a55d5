package org.floquetry.cli.internal.insight;

import static org.floquetry.fft.internal.Checks.brief;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.BlochMode;
import org.floquetry.circuit.Dispersion;
import org.floquetry.cli.internal.output.Csv;
import org.floquetry.cli.internal.output.Features;
import org.floquetry.cli.internal.output.Run;
import org.floquetry.cli.internal.stackfile.Design;

/** The Bloch modes of a design, for each incident wave. */
public record Modes(Design design, List<Dispersion> dispersions) {
  /** A plane wave hardly excites a mode with a smaller share of the (0,0) waves. */
  private static final double DARK = 1e-4;

  static boolean isExcited(BlochMode mode) {
    return mode.shareTe() + mode.shareTm() > DARK;
  }

  public List<String> warnings() {
    return Stream.concat(
            design.warnings().stream(), dispersions.stream().flatMap(d -> d.warnings().stream()))
        .distinct()
        .toList();
  }

  public List<String> notes() {
    return dispersions.stream().flatMap(d -> d.notes().stream()).distinct().toList();
  }

  /** One row for each frequency, angle and mode. */
  public void writeCsv(Writer out) throws IOException {
    Csv.comments(out, "#", design.title(), design.parameters(), notes(), warnings());
    out.write(Csv.POINT + ",mode,phase_rad,attenuation_Np,ZB_ohm_re,ZB_ohm_im,share_TE,share_TM\n");
    for (Dispersion dispersion : dispersions) {
      for (int i = 0; i < dispersion.size(); i++) {
        int number = 0;
        for (BlochMode mode : dispersion.modes(i)) {
          out.write(Csv.point(dispersion.frequency(i), dispersion.incidence()) + "," + ++number);
          Csv.endRow(
              out,
              List.of(
                  mode.phase(),
                  mode.attenuation(),
                  mode.impedance().re(),
                  mode.impedance().im(),
                  mode.shareTe(),
                  mode.shareTm()));
        }
      }
    }
  }

  /**
   * Where no mode that a plane wave excites passes, in gigahertz. With loss, a mode passes while it
   * turns further from 0 and π than it decays.
   */
  static List<Features.Band> stopBands(Dispersion dispersion) {
    double[] ghz =
        IntStream.range(0, dispersion.size())
            .mapToDouble(i -> dispersion.frequency(i) / 1e9)
            .toArray();
    double[] stopped =
        IntStream.range(0, ghz.length)
            .mapToDouble(
                i ->
                    dispersion.modes(i).stream()
                            .anyMatch(
                                m ->
                                    isExcited(m)
                                        && m.attenuation()
                                            <= Math.min(m.phase(), Math.PI - m.phase()))
                        ? 0
                        : 1)
            .toArray();
    return Features.above(ghz, stopped, 0.5);
  }

  /** The stop bands, in a line for each angle. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (Dispersion dispersion : dispersions) {
      String bands =
          stopBands(dispersion).stream()
              .map(b -> brief(b.from()) + " to " + brief(b.to()) + " GHz")
              .collect(Collectors.joining(", "));
      lines.add(
          Run.angles(dispersion.incidence())
              + ": "
              + (bands.isEmpty() ? "no stop band" : "stop bands " + bands));
    }
    return lines;
  }
}
