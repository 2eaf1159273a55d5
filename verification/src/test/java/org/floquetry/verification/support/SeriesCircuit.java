package org.floquetry.verification.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floquetry.circuit.Phasor;

/** An inductor and a capacitor in series across a line, in closed form. */
public record SeriesCircuit(double nanohenries, double femtofarads) {
  public static final double FREE_SPACE = 376.730313412;

  /** Writes it as a two-port from 4 to 22 GHz, on a line of these ohms. */
  public Path touchstone(Path file, String header, double line, int points) throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 0; i < points; i++) {
      double gigahertz = 4 + 18.0 * i / (points - 1);
      double omega = 2 * Math.PI * gigahertz;
      double reactance = omega * nanohenries - 1e6 / (omega * femtofarads);
      Phasor s = new Phasor(-line, 0).over(new Phasor(line, 2 * reactance));
      String reflected = " " + s.re() + " " + s.im();
      String passed = " " + (1 + s.re()) + " " + s.im();
      text.append(gigahertz + reflected + passed + passed + reflected + "\n");
    }
    return Files.writeString(file, text);
  }

  public Path touchstone(Path folder) throws IOException {
    return touchstone(folder.resolve("data.s2p"), "# GHz S RI R 376.73", FREE_SPACE, 181);
  }
}
