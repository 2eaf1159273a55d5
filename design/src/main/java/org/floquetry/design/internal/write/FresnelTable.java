package org.floquetry.design.internal.write;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.Quantities;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;

/**
 * The Fresnel table of HFSS SBR+. It stands for a surface of no thickness, so both reference planes
 * lie on the front face. Its TM reflection is that of H, and so the opposite of ours.
 */
final class FresnelTable extends RayTable {
  /** The number of steps from 0 to 90°. */
  private final int steps;

  FresnelTable(Path file, ParsedDesign design) {
    super(file, design);
    steps = (int) Math.round(90 / thetas[1]);
    require(
        Math.abs(90 / thetas[1] - steps) < ROUNDING,
        "The format needs a step of θ that divides 90°. Take one such as 5.");
    require(
        phis.length == 1,
        "The format holds one φ, and the stack has " + phis.length + ". Give one.");
    require(
        isEven(design.sweep().frequencies()),
        "The format needs frequencies in equal steps. Give them as {from, to, points}.");
  }

  private String repeated() {
    return "The rows past "
        + Text.coordinate(thetas[thetas.length - 1])
        + " degrees repeat that angle.";
  }

  @Override
  void write(Writer out, Run run, List<Observation> waves) throws IOException {
    StringWriter comments = new StringWriter();
    Csv.comments(comments, "#", run);
    for (String line : comments.toString().lines().toList()) {
      out.write(TouchstoneWriter.ascii(line) + "\n");
    }
    out.write(
        "# " + repeated() + "\nRTTable\n# Steps of theta from 0 to 90 degrees\n" + steps + "\n");
    Observation first = waves.get(0);
    int last = first.size() - 1;
    String band =
        Text.coordinate(first.frequency(0) / 1e9)
            + " "
            + Text.coordinate(first.frequency(last) / 1e9);
    out.write(
        last == 0
            ? "MonoFreq\n"
            : "# First and last GHz, and the steps between\nMultiFreq " + band + " " + last + "\n");
    out.write("# Real and imaginary parts of R_TE, R_TM, T_TE and T_TM. Frequency runs fastest.\n");
    for (int step = 0; step <= steps; step++) {
      Observation wave = waves.get(Math.min(step, waves.size() - 1));
      for (int i = 0; i <= last; i++) {
        StringBuilder row = new StringBuilder();
        row.append(pair(wave.s(i, Port.FRONT_TE, Port.FRONT_TE)));
        row.append(pair(wave.s(i, Port.FRONT_TM, Port.FRONT_TM).times(-1)));
        for (Polarisation both : Polarisation.values()) {
          Phasor through = wave.s(i, Port.of(2, both), Port.of(1, both));
          row.append(pair(wave.planes().inserted(through, wave.incidence(), wave.frequency(i))));
        }
        out.write(row.substring(1) + "\n");
      }
    }
  }

  @Override
  List<String> doubts(List<Observation> waves) {
    List<String> doubts = new ArrayList<>();
    if (thetas.length < steps) {
      doubts.add(
          file
              + " must reach 90°. "
              + repeated()
              + " Solve θ up to "
              + Text.coordinate(90 - thetas[1])
              + "°.");
    }
    double crossed =
        Stream.of("S11_TM_TE_abs", "S11_TE_TM_abs", "S21_TM_TE_abs", "S21_TE_TM_abs")
            .map(Quantities::named)
            .flatMapToDouble(
                cross -> waves.stream().flatMapToDouble(wave -> Arrays.stream(cross.over(wave))))
            .max()
            .orElse(0);
    if (crossed > TouchstoneFiles.NEGLIGIBLE) {
      doubts.add(
          file
              + " has no place for the cross-polar waves, which reach "
              + Text.fixed(Entry.decibels(crossed), 1)
              + " dB and will look like loss. Write .tep or .s4p to keep them.");
    }
    return doubts;
  }
}
