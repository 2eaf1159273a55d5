package org.floquetry.design.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Load;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Response;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;

/** The outputs of a stack's loads: what each bears, and the cell with a port for each. */
public final class LoadFiles {
  /** Version 1 of Touchstone has at most this many entries on a line. */
  private static final int ENTRIES_PER_LINE = 4;

  private LoadFiles() {}

  /** Refuses a file that does not suit the design, or that cannot be written. */
  public static void check(
      ParsedDesign design, List<Path> tables, List<Path> networks, double watts) {
    for (Path file : Stream.concat(tables.stream(), networks.stream()).toList()) {
      if (loads(design) == 0) {
        throw new InputException(
            file + ": The stack has no loads. Add 'loads' to a screen, or leave this file out.");
      }
    }
    if (!(watts > 0 && Double.isFinite(watts))) {
      throw new InputException(
          "--power: It is " + watts + ". Give the watts on one cell, above zero.");
    }
    OutputFiles.check(tables, List.of("csv"), design.inputs());
    String extension = "s" + (waves(design) + loads(design)) + "p";
    for (Path file : networks) {
      if (!OutputFiles.extension(file).equals(extension)) {
        throw new InputException(
            file
                + ": The cell has "
                + waves(design)
                + " ports for its waves and "
                + loads(design)
                + " for its loads. End the name in ."
                + extension
                + ".");
      }
      OutputFiles.check(TouchstoneFiles.byAngle(file, design), List.of(extension), design.inputs());
    }
  }

  private static int loads(ParsedDesign design) {
    return design.stack().internal().parts().loads().size();
  }

  private static int waves(ParsedDesign design) {
    return design.closed() ? 2 : 4;
  }

  /** One row for each frequency, angle and load. */
  public static void levels(Writer out, Run run, double watts) throws IOException {
    Csv.comments(out, "#", run);
    out.write(
        "# incident power on each cell: "
            + Text.coordinate(watts)
            + " W. Volts and amperes are rms.\n");
    Csv.titles(
        out,
        List.of(
            "load",
            "voltage_TE_V",
            "current_TE_A",
            "power_TE_W",
            "voltage_TM_V",
            "current_TM_A",
            "power_TM_W"));
    for (Response response : run.responses()) {
      for (int i = 0; i < response.size(); i++) {
        List<Load.Level> te = response.loads(i, Polarisation.TE, watts);
        List<Load.Level> tm = response.loads(i, Polarisation.TM, watts);
        for (int load = 0; load < te.size(); load++) {
          Csv.row(
              out,
              Csv.point(response.frequency(i), response.incidence(), load + 1),
              Stream.of(te.get(load), tm.get(load))
                  .flatMap(own -> Stream.of(own.volts(), own.amperes(), own.watts()))
                  .toList());
        }
      }
    }
  }

  /** Adds the Touchstone files that one name stands for, one for each angle. */
  public static void addNetworks(OutputFiles outputs, Path name, Run run) {
    List<Path> files = TouchstoneFiles.byAngle(name, run.design());
    for (int i = 0; i < files.size(); i++) {
      Response response = run.responses().get(i);
      outputs.add(files.get(i), OutputFiles.text(out -> network(out, run, response)));
    }
  }

  /** The waves are taken to 50 ohms by ideal transformers, which leaves their S as it is. */
  private static void network(Writer out, Run run, Response response) throws IOException {
    int waves = waves(run.design());
    int[] ports =
        IntStream.concat(IntStream.range(0, waves), IntStream.range(4, 4 + loads(run.design())))
            .toArray();
    TouchstoneWriter.origin(out, StatedWave.of(run, response));
    out.write("! Each (0,0) wave is normalised to power, so 50 ohms match its port.\n");
    out.write("! Close each of the other ports with its load.\n");
    out.write("# GHz S RI R 50\n");
    for (int n = 0; n < ports.length; n++) {
      String name =
          n >= waves
              ? "load " + (n - waves + 1)
              : (n < 2 ? "front " : "back ") + (n % 2 == 0 ? "TE" : "TM");
      out.write("! Port[" + (n + 1) + "] = " + name + "\n");
    }
    List<Phasor[][]> matrices = Parallel.map(response.size(), response::withLoadPorts);
    for (int i = 0; i < response.size(); i++) {
      out.write(Text.coordinate(response.frequency(i) / 1e9));
      for (int row : ports) {
        for (int n = 0; n < ports.length; n++) {
          Phasor s = matrices.get(i)[row][ports[n]];
          out.write(" " + Text.number(s.re()) + " " + Text.number(s.im()));
          out.write(n + 1 == ports.length || (n + 1) % ENTRIES_PER_LINE == 0 ? "\n" : "");
        }
      }
    }
  }
}
