package org.floquetry.design.internal.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.figure.HtmlPage;
import org.floquetry.design.internal.figure.Measure;
import org.floquetry.design.internal.figure.Shown;
import org.floquetry.design.internal.figure.StackPlot;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.write.ErrorEstimate;
import org.floquetry.design.internal.write.OutputFiles;
import org.floquetry.design.internal.write.PortChoice;
import org.floquetry.design.internal.write.StatedWave;
import org.floquetry.design.internal.write.TouchstoneFiles;

/** The files of a whole sweep. Whatever is wrong with them is refused before the sweep starts. */
public final class SweepFiles {
  /** Each point has a Touchstone file of its own, and more would choke a folder. */
  private static final int MOST_NETWORKS = 10_000;

  private final SweepGrid grid;
  private final List<Path> files;
  private final Slice slice;
  private final Shown shown;
  private final List<TouchstoneFiles> networks;

  /** What the user chose of the plots, the columns and the ports. */
  public record Options(
      String against, Map<String, Double> held, List<String> shown, Optional<String> ports) {}

  public SweepFiles(SweepGrid grid, List<Path> files, Options options) {
    this.grid = grid;
    this.files = files;
    slice = new Slice(grid, options.against, options.held);
    shown = Shown.of("--show or --entry", options.shown, grid.base());
    if (shown.orders()) {
      throw new InputException(
          "--show: 'orders' draws a single design. Use run, or name an order, as in"
              + " reflected_m1_n0_TE.");
    }
    PortChoice ports = TouchstoneFiles.choice(options.ports, files);
    networks =
        files.stream()
            .filter(TouchstoneFiles::takes)
            .map(name -> new TouchstoneFiles(name, byPoint(name), grid.base(), ports))
            .toList();
  }

  public static String[] extensions() {
    return new String[] {"csv", "s4p", "s2p", "s1p", "png", "svg", "html"};
  }

  /** The file for each point. Refuses a name that does not tell them apart. */
  private List<Path> byPoint(Path name) {
    if (grid.size() > MOST_NETWORKS) {
      throw new InputException(
          name
              + ": It would take "
              + grid.size()
              + " files, and the limit is "
              + MOST_NETWORKS
              + ". Sweep fewer points, or write .csv.");
    }
    List<Path> named =
        IntStream.range(0, grid.size()).mapToObj(point -> fileFor(name, point)).toList();
    if (Set.copyOf(named).size() < named.size()) {
      String places =
          grid.dimensions().stream()
              .filter(dimension -> dimension.size() > 1)
              .map(
                  dimension ->
                      "_{" + dimension.name().replaceFirst("^(theta|phi)_deg$", "$1") + "}")
              .collect(Collectors.joining());
      throw new InputException(
          name
              + ": A Touchstone file holds one point, and the sweep has "
              + grid.size()
              + ". Put {point} or the swept names in its name for a file each, as in -o 'out"
              + places
              + "."
              + OutputFiles.extension(name)
              + "'.");
    }
    return named;
  }

  private Path fileFor(Path name, int point) {
    String text =
        String.valueOf(name.getFileName()).replace("{point}", Integer.toString(point + 1));
    for (Map.Entry<String, String> parameter : grid.swept(point).entrySet()) {
      text = text.replace("{" + parameter.getKey() + "}", parameter.getValue());
    }
    return TouchstoneFiles.fileFor(name.resolveSibling(text), incidence(point));
  }

  /**
   * A parameter may set the angles. A point that cannot be read will have no file, so any angle
   * serves for it.
   */
  private Incidence incidence(int point) {
    int angle = point % grid.base().incidences().size();
    try {
      return grid.design(point).incidences().get(angle);
    } catch (RuntimeException failed) {
      return grid.base().incidences().get(angle);
    }
  }

  /** Writes them all, and returns the warnings about the sweep and about them. */
  public List<String> write(SweepResults results) {
    if (results.refusal().isPresent()) {
      throw results.refusal().get();
    }
    results.doubt(shown);
    OutputFiles outputs = new OutputFiles();
    List<String> warnings = new ArrayList<>(results.warnings());
    networks.forEach(
        network -> warnings.addAll(network.addTo(outputs, point -> stated(results, point))));
    files.stream()
        .filter(file -> !TouchstoneFiles.takes(file))
        .forEach(file -> outputs.add(file, content(file, results)));
    outputs.write();
    return warnings;
  }

  private Optional<StatedWave> stated(SweepResults results, int point) {
    PointOutcome outcome = results.outcome(point);
    List<String> notes =
        Stream.concat(outcome.notes().stream(), ErrorEstimate.note(outcome.error()).stream())
            .toList();
    return results
        .wave(point)
        .map(wave -> new StatedWave(grid.design(point), wave, notes, outcome.warnings()));
  }

  private OutputFiles.Content content(Path file, SweepResults results) {
    return switch (OutputFiles.extension(file)) {
      case "csv" ->
          OutputFiles.text(
              out ->
                  results.writeCsv(out, new FurtherColumns(grid, shown.columns(), slice.along())));
      case "html" -> OutputFiles.text(out -> report(new HtmlPage(out), results));
      default ->
          OutputFiles.picture(
              file, () -> new SweepPlot(grid, slice, results).picture(shown.inPicture()));
    };
  }

  private void report(HtmlPage page, SweepResults results) throws IOException {
    ParsedDesign design = grid.base();
    page.begin(design.title(), results.warnings());
    page.element("h2", "Stack");
    page.figure(StackPlot.of(design), "At the values under 'parameters', and not to scale.");
    page.list(
        "Sweep",
        "notes",
        Stream.concat(results.summary().stream(), results.notes().stream()).distinct().toList());
    SweepPlot plot = new SweepPlot(grid, slice, results);
    for (Measure measure : shown.inReport(design).measures()) {
      page.plot(measure.heading() + plot.scope(), 2, plot.panels(plot.quantities(measure)));
    }
    page.plot("Chosen quantities" + plot.scope(), 2, plot.panels(shown.curves()));
    page.end(design.file(), results.fixedParameters());
  }
}
