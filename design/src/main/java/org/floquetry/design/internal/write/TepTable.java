package org.floquetry.design.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;

/** TICRA's tabulated electrical properties of a periodic unit cell. The format has no comments. */
final class TepTable extends RayTable {
  private static final int LONGEST_NAME = 64;

  TepTable(Path file, ParsedDesign design) {
    super(file, design);
    require(
        phis[0] == 0
            && isEven(DoubleStream.concat(Arrays.stream(phis), DoubleStream.of(360)).toArray()),
        "The format needs φ from 0 all the way round in equal steps. Write 'phi: {from: 0, to: 330,"
            + " step: 30}', or leave φ at 0.");
  }

  @Override
  void write(Writer out, Run run, List<Observation> waves) throws IOException {
    Observation first = waves.get(0);
    // Readers split the line at spaces.
    String name = Text.shortened(run.design().title(), LONGEST_NAME).replaceAll("\\W", "_");
    out.write("[Title] Electrical Properties of Periodic Unit Cell\n[Version] 1.0.0\n");
    out.write("[Name] " + (name.isEmpty() ? "stack" : name) + "\n[Class] floquetry_stack\n");
    out.write("[Frequencies] " + first.size() + "\n[ParameterSweeps] 0\n");
    out.write("[IncidenceAngles] " + range(thetas) + " " + range(phis) + " [deg]\n");
    for (int i = 0; i < first.size(); i++) {
      out.write(
          "\n[Frequency] "
              + (i + 1)
              + " "
              + Text.coordinate(first.frequency(i) / 1e9)
              + " [GHz]\n");
      for (Observation wave : waves) {
        out.write("[SFront]" + block(wave, i, 1, 1) + block(wave, i, 2, 1) + "\n");
        out.write("[SRear]" + block(wave, i, 2, 2) + block(wave, i, 1, 2) + "\n");
      }
    }
  }

  private static String range(double[] degrees) {
    return "0 " + Text.coordinate(degrees[degrees.length - 1]) + " " + degrees.length;
  }

  /**
   * Column by column. TICRA's TE is the opposite of ours, which turns the sign of the cross terms.
   */
  private static String block(Observation wave, int index, int outSide, int inSide) {
    StringBuilder text = new StringBuilder();
    for (Polarisation in : Polarisation.values()) {
      for (Polarisation out : Polarisation.values()) {
        text.append(
            pair(
                wave.s(index, Port.of(outSide, out), Port.of(inSide, in))
                    .times(in == out ? 1 : -1)));
      }
    }
    return text.toString();
  }
}
