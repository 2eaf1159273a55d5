package org.floquetry.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.design.internal.figure.HtmlReport;
import org.floquetry.design.internal.figure.Measure;
import org.floquetry.design.internal.figure.ResponsePlot;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.design.internal.write.Csv;
import org.floquetry.design.internal.write.Json;
import org.floquetry.design.internal.write.LoadFiles;
import org.floquetry.design.internal.write.OutputFiles;
import org.floquetry.design.internal.write.PortChoice;
import org.floquetry.design.internal.write.Run;
import org.floquetry.design.internal.write.TouchstoneFiles;

/** The files of one solve. Whatever is wrong with them is refused before the solve starts. */
final class ResponseFiles {
  private final Outputs outputs;
  private final List<Measure> measures;
  private final List<TouchstoneFiles> networks;

  ResponseFiles(ParsedDesign design, Outputs outputs) {
    this.outputs = outputs;
    measures =
        outputs.shown.stream()
            .map(name -> Spelling.choice("--show", name, Measure.class))
            .distinct()
            .toList();
    PortChoice ports =
        outputs.ports.map(name -> Spelling.choice("--ports", name, PortChoice.class)).orElse(null);
    check(design);
    networks =
        outputs.files.stream()
            .filter(ResponseFiles::isTouchstone)
            .map(file -> new TouchstoneFiles(file, design, ports))
            .toList();
  }

  static String[] extensions() {
    return new String[] {"csv", "json", "s4p", "s2p", "png", "svg", "html"};
  }

  private static boolean isTouchstone(Path file) {
    return TouchstoneFiles.EXTENSIONS.contains(OutputFiles.extension(file));
  }

  private void check(ParsedDesign design) {
    for (Path file : outputs.tables) {
      Path place = file.toAbsolutePath().normalize();
      if (outputs.files.stream().anyMatch(o -> o.toAbsolutePath().normalize().equals(place))) {
        throw new InputException(file + ": Both -o and --orders name it. Give each its own file.");
      }
    }
    LoadFiles.check(design, outputs.loadTables, outputs.loadPorts, outputs.watts);
    for (Path file :
        Stream.concat(outputs.loadTables.stream(), outputs.loadPorts.stream()).toList()) {
      Path place = file.toAbsolutePath().normalize();
      if (Stream.concat(outputs.files.stream(), outputs.tables.stream())
          .anyMatch(other -> other.toAbsolutePath().normalize().equals(place))) {
        throw new InputException(file + ": Two options name it. Give each its own file.");
      }
    }
    if (outputs.ports.isPresent()
        && outputs.files.stream().noneMatch(o -> OutputFiles.extension(o).equals("s2p"))) {
      throw new InputException(
          "--ports: It picks the ports of an .s2p, and no -o names one. Add that, or remove it.");
    }
    if (measures.contains(Measure.DELAY) && design.sweep().frequencies().length == 1) {
      throw new InputException(
          design.file().name()
              + ": Group delay is a slope over frequency, and the stack has only one frequency."
              + " Give a band, or leave delay out of --show.");
    }
  }

  /** Writes them all, and returns what their user must know of them. */
  List<String> write(Run run) {
    OutputFiles files = new OutputFiles();
    List<String> warnings = new ArrayList<>();
    networks.forEach(network -> warnings.addAll(network.addTo(files, run)));
    outputs.files.stream()
        .filter(file -> !isTouchstone(file))
        .forEach(file -> files.add(file, content(file, run)));
    outputs.tables.forEach(file -> files.add(file, OutputFiles.text(out -> Csv.orders(out, run))));
    outputs.loadTables.forEach(
        file ->
            files.add(file, OutputFiles.text(out -> LoadFiles.levels(out, run, outputs.watts))));
    outputs.loadPorts.forEach(file -> LoadFiles.addNetworks(files, file, run));
    files.write();
    return warnings;
  }

  private OutputFiles.Content content(Path file, Run run) {

    List<Measure> shown = measures.isEmpty() ? List.of(Measure.MAGNITUDE) : measures;
    return switch (OutputFiles.extension(file)) {
      case "csv" -> OutputFiles.text(out -> Csv.response(out, run));
      case "json" -> OutputFiles.text(out -> Json.write(out, Json.of(run)));
      case "html" ->
          OutputFiles.text(out -> new HtmlReport(run, out).write(measures, outputs.banded));
      default ->
          OutputFiles.picture(file, () -> new ResponsePlot(run, outputs.banded).picture(shown));
    };
  }
}
