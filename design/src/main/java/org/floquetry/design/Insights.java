package org.floquetry.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Dispersion;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.equivalent.Netlist;
import org.floquetry.circuit.internal.equivalent.SmallCircuit;
import org.floquetry.circuit.internal.lattice.Arrangement;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.solve.SweepSolver;
import org.floquetry.design.internal.bloch.DispersionPlot;
import org.floquetry.design.internal.bloch.Modes;
import org.floquetry.design.internal.curves.Directions;
import org.floquetry.design.internal.equivalent.CircuitJson;
import org.floquetry.design.internal.equivalent.CircuitReport;
import org.floquetry.design.internal.equivalent.Schematic;
import org.floquetry.design.internal.figure.Footnotes;
import org.floquetry.design.internal.stackfile.Item;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.write.Artwork;
import org.floquetry.design.internal.write.Json;
import org.floquetry.design.internal.write.OutputFiles;
import org.floquetry.design.internal.write.Run;

/** Shows what lies inside a {@link Design}: its Bloch modes, its small circuit and its outlines. */
final class Insights {
  private static final int MOST_CELLS = 100;

  private Insights() {}

  private static Modes modes(Design given, int count) {
    ParsedDesign design = given.parsed();
    List<Dispersion> dispersions = new ArrayList<>();
    try {
      design.file().requireNoBack(given.settings);
      for (Incidence wave : design.incidences()) {
        int before = dispersions.size();
        DoubleConsumer progress =
            done -> given.progress.accept((before + done) / design.incidences().size());
        dispersions.add(
            Run.placed(
                design,
                () ->
                    design
                        .stack()
                        .bloch(design.sweep(), wave, design.accuracy(), count, progress)));
      }
    } catch (InputException refusal) {
      // To follow the remedy for a ground plane or a via would answer another question than the
      // user's.
      throw new InputException(
          refusal.getMessage()
              + " "
              + Modes.MEANING
              + " For a single surface, run gives the reflection phase.");
    }
    return new Modes(design, dispersions);
  }

  static Result bloch(Design given, int count, Outputs outputs) {
    given.parsed(outputs, "csv", "png", "svg");
    Modes modes = modes(given, count);
    OutputFiles files = new OutputFiles();
    for (Path file : outputs.files) {
      files.add(
          file,
          OutputFiles.extension(file).equals("csv")
              ? OutputFiles.text(modes::writeCsv)
              : OutputFiles.picture(
                  file, () -> Footnotes.under(DispersionPlot.of(modes), modes.warnings())));
    }
    files.write();
    return new Findings(modes.summary(), modes.notes(), modes.warnings());
  }

  static Result smallCircuit(
      Design given,
      OptionalDouble hertz,
      Optional<Polarisation> polarisation,
      AngleChoice angle,
      Outputs outputs) {
    ParsedDesign design = given.parsed(outputs, "csv", "json", "svg", "png", "cir");
    CircuitReport report =
        Run.placed(design, () -> derive(given, hertz, polarisation, angle, outputs));
    OutputFiles files = new OutputFiles();
    outputs.files.forEach(file -> files.add(file, content(file, report)));
    outputs.tables.forEach(file -> files.add(file, OutputFiles.text(report::writeResponse)));
    files.write();
    return new Findings(report.summary(), report.notes(), report.run().warnings());
  }

  private static CircuitReport derive(
      Design given,
      OptionalDouble hertz,
      Optional<Polarisation> polarisation,
      AngleChoice angle,
      Outputs outputs) {
    ParsedDesign design = given.parsed();
    double[] band = design.sweep().frequencies();
    double highest = band[band.length - 1];
    double at = hertz.orElse((band[0] + highest) / 2);
    if (!(at >= band[0] * (1 - 1e-9) && at <= highest * (1 + 1e-9))) {
      throw new InputException(
          "--frequency is "
              + Words.exactGhz(at)
              + ", outside the band of "
              + design.file().name()
              + ". Give one within it, in GHz.");
    }
    Incidence wave = Directions.one(angle, design.incidences(), design.file().name());
    Layout layout = Arrangement.inOneCell(design.stack().internal(), "A circuit needs");
    if (outputs.files.stream().anyMatch(file -> OutputFiles.extension(file).equals("cir"))) {
      Netlist.check(layout, wave.theta(), highest);
    }
    SmallCircuit circuit =
        new SmallCircuit(
            layout, band, wave, SweepSolver.level(design.accuracy()), at, polarisation);
    return new CircuitReport(Run.of(design.at(wave), given.progress), circuit, circuit.solve(band));
  }

  private static OutputFiles.Content content(Path file, CircuitReport report) {
    return switch (OutputFiles.extension(file)) {
      case "csv" -> OutputFiles.text(report::writeCsv);
      case "json" -> OutputFiles.text(out -> Json.write(out, new CircuitJson(report)));
      case "cir" -> OutputFiles.text(report::writeSpice);
      default ->
          OutputFiles.picture(
              file, () -> Footnotes.under(Schematic.of(report), report.run().warnings()));
    };
  }

  static Result outline(
      Design given, List<Integer> chosen, int columns, int rows, Outputs outputs) {
    ParsedDesign design = given.parsed(outputs, "dxf", "svg");
    List<Item.Screen> screens =
        design.items().stream()
            .filter(Item.Screen.class::isInstance)
            .map(Item.Screen.class::cast)
            .toList();
    if (outputs.files.isEmpty()
        || Math.min(columns, rows) < 1
        || Math.max(columns, rows) > MOST_CELLS) {
      throw new InputException(
          "Give a file with -o, and --cells as one or two numbers from 1 to " + MOST_CELLS + ".");
    }
    if (screens.isEmpty()
        || chosen.stream().anyMatch(number -> number < 1 || number > screens.size())) {
      throw new InputException(
          design.file().name()
              + ": It has "
              + screens.size()
              + " apertures and patches. Choose among them with --screen.");
    }
    // One solve refuses what could not be built, such as a shape that overlaps its copies.
    Sweep lowest = Sweep.of(design.sweep().frequencies()[0]);
    List<String> warnings =
        Run.placed(
                design,
                () -> design.stack().solve(lowest, design.incidences().get(0), Accuracy.LOW))
            .warnings();
    List<Artwork> artwork =
        (chosen.isEmpty()
                ? IntStream.rangeClosed(1, screens.size()).boxed()
                : chosen.stream().distinct())
            .map(number -> Artwork.of(design, number, screens.get(number - 1), columns, rows))
            .toList();
    OutputFiles files = new OutputFiles();
    for (Path file : outputs.files) {
      boolean dxf = OutputFiles.extension(file).equals("dxf");
      files.add(
          file,
          dxf
              ? OutputFiles.text(out -> Artwork.writeDxf(out, artwork))
              : OutputFiles.text(out -> Artwork.writeSvg(out, artwork)));
    }
    files.write();
    return new Findings(
        List.of(),
        List.of(),
        Stream.concat(design.warnings().stream(), warnings.stream()).toList());
  }
}
