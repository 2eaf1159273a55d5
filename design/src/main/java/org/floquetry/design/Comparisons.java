package org.floquetry.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.fit.CircuitModel;
import org.floquetry.circuit.internal.fit.Host;
import org.floquetry.circuit.internal.fit.Retrieval;
import org.floquetry.design.internal.compare.Differences;
import org.floquetry.design.internal.compare.Fitted;
import org.floquetry.design.internal.compare.Hosts;
import org.floquetry.design.internal.compare.Overlay;
import org.floquetry.design.internal.compare.SeriesPair;
import org.floquetry.design.internal.curves.Measured;
import org.floquetry.design.internal.curves.Ports;
import org.floquetry.design.internal.curves.Series;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.ErrorEstimate;
import org.floquetry.design.internal.write.OutputFiles;
import org.floquetry.design.internal.write.Run;
import org.floquetry.design.internal.yaml.PlotUnits;
import org.jspecify.annotations.Nullable;

/** Sets {@link Curves} against a design, or against a circuit that is fitted to them. */
final class Comparisons {
  /** TE and TM responses this close are the same one, for a file that names neither. */
  private static final double ALIKE = 2e-3;

  private Comparisons() {}

  static Result compare(Design given, Curves curves, Outputs outputs) {

    ParsedDesign design = given.parsed(outputs, "png", "svg", "csv");
    outputs.check(curves.paths, "png", "svg", "csv");
    double[] band = design.sweep().frequencies();
    Measured data = curves.read(design, band[0], band[band.length - 1]);
    double[] frequencies = data.frequencies();
    Response response =
        Run.placed(
            design,
            () ->
                design
                    .stack()
                    .solve(
                        Sweep.of(frequencies),
                        data.incidence(),
                        design.accuracy(),
                        given.progress));
    List<SeriesPair> pairs = new ArrayList<>();
    for (Series series : data.series()) {
      Entry entry = series.entry();
      if (data.ports().unpolarised() && dependsOnPolarisation(entry, response)) {
        throw Ports.needPolarisation(data.file().name());
      }
      pairs.add(
          new SeriesPair(
              series,
              Series.of(
                  entry,
                  series.frequencies(),
                  series.frequencies().stream()
                      .map(f -> entry.of(response, Arrays.binarySearch(frequencies, f)))
                      .toList())));
    }
    List<String> warnings = new ArrayList<>(design.warnings());
    warnings.addAll(data.warnings());
    warnings.addAll(response.warnings());
    String title = design.title() + " against " + curves.names();
    Overlay overlay = new Overlay(title, design.units(), "Floquetry", pairs, warnings);
    OutputFiles files = new OutputFiles();
    outputs.files.forEach(output -> files.add(output, overlay.content(output)));
    files.write();
    return new Findings(
        Stream.of(List.of(title), data.description(), Differences.of(pairs))
            .flatMap(List::stream)
            .toList(),
        Stream.of(
                design.notes(),
                response.notes(),
                ErrorEstimate.note(response.estimatedError()).stream().toList())
            .flatMap(List::stream)
            .toList(),
        warnings);
  }

  private static boolean dependsOnPolarisation(Entry entry, Response response) {
    Port out = Port.of(entry.out().side(), Polarisation.TM);
    Port in = Port.of(entry.in().side(), Polarisation.TM);
    return IntStream.range(0, response.size())
        .anyMatch(i -> entry.of(response, i).minus(response.s(i, out, in)).abs() > ALIKE);
  }

  static Result fit(
      @Nullable Design given, Curves curves, OptionalInt after, int harmonics, Outputs outputs) {
    if (harmonics < 0 || harmonics > Retrieval.MOST_HARMONICS) {
      throw new InputException(
          "--harmonics is " + harmonics + ". Give from 0 to " + Retrieval.MOST_HARMONICS + ".");
    }
    List<CircuitModel> models =
        curves.models.stream()
            .map(name -> Spelling.choice("--model", name, CircuitModel.class))
            .toList();
    outputs.check(curves.paths, "yaml", "png", "svg", "csv");
    ParsedDesign design = given == null ? null : given.parsed(outputs, "yaml", "png", "svg", "csv");
    Measured data = curves.read(design, 0, Double.POSITIVE_INFINITY);
    double[] frequencies = data.frequencies();
    Host host =
        design == null
            ? Host.freeSpace(frequencies[frequencies.length - 1])
            : Hosts.of(design, after.isPresent() ? after.getAsInt() : null);
    Fitted fitted =
        Fitted.of(
            data, host, models.isEmpty() ? List.of(CircuitModel.values()) : models, harmonics);
    Overlay overlay =
        new Overlay(
            "Fit to " + curves.names(),
            design == null ? PlotUnits.DEFAULT : design.units(),
            "fit",
            fitted.pairs(),
            fitted.warnings());
    OutputFiles.Content item =
        OutputFiles.text(
            out -> {
              for (String line : fitted.item()) {
                out.write(Text.oneLine(line) + "\n");
              }
            });
    OutputFiles files = new OutputFiles();
    for (Path output : outputs.files) {
      files.add(
          output, OutputFiles.extension(output).equals("yaml") ? item : overlay.content(output));
    }
    files.write();
    return new Findings(
        Stream.concat(
                fitted.report().stream(),
                fitted.item().stream().filter(line -> !line.startsWith("#")))
            .toList(),
        List.of(),
        fitted.warnings());
  }
}
