package org.floquetry.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floquetry.design.internal.figure.HtmlReport;
import org.floquetry.design.internal.figure.ResponsePlot;
import org.floquetry.design.internal.figure.Shown;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.write.Csv;
import org.floquetry.design.internal.write.Json;
import org.floquetry.design.internal.write.LoadFiles;
import org.floquetry.design.internal.write.OutputFiles;
import org.floquetry.design.internal.write.PortChoice;
import org.floquetry.design.internal.write.RayTable;
import org.floquetry.design.internal.write.Run;
import org.floquetry.design.internal.write.TouchstoneFiles;

/** The files of one solve. Whatever is wrong with them is refused before the solve starts. */
final class ResponseFiles {
  private final Outputs outputs;
  private final Shown shown;
  private final List<TouchstoneFiles> networks;
  private final Map<Path, RayTable> tables = new LinkedHashMap<>();

  ResponseFiles(ParsedDesign design, Outputs outputs) {
    this.outputs = outputs;
    shown = Shown.of("--show", outputs.shown, design);
    PortChoice ports = TouchstoneFiles.choice(outputs.ports, outputs.files);
    check(design);
    networks =
        outputs.files.stream()
            .filter(TouchstoneFiles::takes)
            .map(file -> new TouchstoneFiles(file, design, ports))
            .toList();
    outputs.files.forEach(
        file -> RayTable.of(file, design).ifPresent(table -> tables.put(file, table)));
  }

  static String[] extensions() {
    return new String[] {"csv", "json", "s4p", "s2p", "s1p", "tep", "rttbl", "png", "svg", "html"};
  }

  /** The quantities that tables add to their usual columns. */
  List<NamedQuantity> columns() {
    return shown.columns();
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
  }

  /** A run with the warnings about what is shown of it, which every file then has. */
  Run doubted(Run run) {
    return run.withWarnings(shown.doubts(run.observations()));
  }

  /** Writes them all, and returns what their user must know of them. */
  List<String> write(Run run) {
    OutputFiles files = new OutputFiles();
    List<String> warnings = new ArrayList<>();
    tables.values().forEach(table -> warnings.addAll(table.addTo(files, run)));
    networks.forEach(network -> warnings.addAll(network.addTo(files, run)));
    outputs.files.stream()
        .filter(file -> !TouchstoneFiles.takes(file) && !tables.containsKey(file))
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

    return switch (OutputFiles.extension(file)) {
      case "csv" -> OutputFiles.text(out -> Csv.response(out, run, columns()));
      case "json" -> OutputFiles.text(out -> Json.write(out, Json.of(run, columns())));
      case "html" -> OutputFiles.text(out -> new HtmlReport(run, out).write(shown, outputs.banded));
      default ->
          OutputFiles.picture(
              file, () -> new ResponsePlot(run, outputs.banded).picture(shown.inPicture()));
    };
  }
}
