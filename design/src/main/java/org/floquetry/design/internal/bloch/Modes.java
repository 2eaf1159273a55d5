package org.floquetry.design.internal.bloch;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floquetry.circuit.BlochMode;
import org.floquetry.circuit.Dispersion;
import org.floquetry.circuit.Polarisation;
import org.floquetry.design.internal.quantity.Features;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.RecurringWarnings;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Csv;

/** The Bloch modes of a design, for each incident wave. */
public record Modes(ParsedDesign design, List<Dispersion> dispersions) {
  /** A plane wave hardly excites a mode with a smaller share of the (0,0) waves. */
  private static final double DARK = 1e-4;

  /** Users who come for a mushroom's band gap would take the stop bands for it. */
  public static final String MEANING =
      "Bloch modes travel along z, through the endless repetition of the stack. They show no"
          + " surface-wave band gap.";

  static boolean isExcited(BlochMode mode) {
    return mode.shareTe() + mode.shareTm() > DARK;
  }

  public List<String> warnings() {
    RecurringWarnings recurring = new RecurringWarnings("angle");
    dispersions.forEach(one -> recurring.add(Text.angles(one.incidence()), one.warnings()));
    return Stream.concat(design.warnings().stream(), recurring.list().stream()).distinct().toList();
  }

  public List<String> notes() {
    return Stream.concat(Stream.of(MEANING), dispersions.stream().flatMap(d -> d.notes().stream()))
        .distinct()
        .toList();
  }

  /** One row for each frequency, angle and mode. */
  public void writeCsv(Writer out) throws IOException {
    Csv.comments(out, "#", design.title(), design.parameters(), notes(), warnings());
    Csv.titles(
        out,
        List.of(
            "mode",
            "phase_rad",
            "attenuation_Np",
            "ZB_ohm_re",
            "ZB_ohm_im",
            "share_TE",
            "share_TM"));
    for (Dispersion dispersion : dispersions) {
      for (int i = 0; i < dispersion.size(); i++) {
        int number = 0;
        for (BlochMode mode : dispersion.modes(i)) {
          Csv.row(
              out,
              Csv.point(dispersion.frequency(i), dispersion.incidence(), ++number),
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

  /** The stop bands, in a line for each angle, and for each polarisation if the two differ. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (Dispersion dispersion : dispersions) {
      String angles = Text.angles(dispersion.incidence());
      String te = words(StopBands.of(dispersion, Polarisation.TE));
      String tm = words(StopBands.of(dispersion, Polarisation.TM));
      lines.addAll(
          te.equals(tm)
              ? List.of(angles + ": " + te)
              : List.of(angles + ", TE: " + te, angles + ", TM: " + tm));
    }
    return lines;
  }

  private static String words(List<Features.Band> bands) {
    return bands.isEmpty()
        ? "no stop band"
        : bands.stream()
            .map(Features.Band::inGigahertz)
            .collect(Collectors.joining(", ", "stop bands ", ""));
  }
}
