package org.floquetry.design.internal.stackfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.design.AngleChoice;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.curves.CurveKeys;
import org.floquetry.design.internal.curves.EdgeFit;
import org.floquetry.design.internal.curves.Measured;
import org.floquetry.design.internal.curves.Ports;
import org.floquetry.design.internal.curves.Referencing;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.internal.curves.CurveException;
import org.floquetry.importer.internal.curves.CurveFile;
import org.floquetry.profile.MapOptions;
import org.floquetry.profile.Profiles;

/**
 * A map's {@code calibration}: the S-parameters of the run that made the map, and what they
 * correct.
 *
 * @param options those of the map, with its edges corrected
 */
record Calibration(MapOptions options, List<String> notes, List<String> warnings) {
  private static final List<String> KEYS =
      List.of("file", "stack", "ports", "polarisation", "where", "renormalise", "lattice", "back");

  /** The misfit in |S| from which a fit is doubted, and that from which it is another screen's. */
  private static final double DOUBTFUL = 0.025;

  private static final double ALIEN = 0.1;

  /** Far from any resonance |S| changes by less than this for each unit of ln f. */
  private static final double LEAST_SLOPE = 0.5;

  /** What our own mesh leaves, and the change to other layers adds, as a share of the frequency. */
  private static final double LEAST_ERROR = 0.005;

  /** The file of the S-parameters. */
  static Path file(Value value) {
    return value.fields(KEYS).get("file").file();
  }

  /**
   * Calibrates a screen.
   *
   * @param screen gives its profiles for some options
   * @param lit the wave that made the map
   */
  static Calibration of(
      Value value,
      boolean aperture,
      FieldMap map,
      MapOptions options,
      Function<MapOptions, Profiles> screen,
      Incidence lit) {
    Fields fields = value.fields(KEYS);
    Lattice lattice =
        fields.find("lattice").map(StackFile::lattice).or(() -> value.scope.lattice).orElseThrow();
    Measured data = data(fields, lit);
    Function<Profiles, Stack> lone = profiles -> lone(fields, lattice, aperture, profiles);
    Profiles found = screen.apply(options);
    List<Vector2> periods =
        Arrays.stream(lattice.vectors()).map(v -> new Vector2(v[0], v[1])).toList();
    double size =
        2
            * found.internal().outline(new Cell(periods).shortestPeriods()).stream()
                .flatMap(List::stream)
                .mapToDouble(p -> Math.max(Math.abs(p.x()), Math.abs(p.y())))
                .max()
                .orElseThrow();
    double[] x = map.x();
    double cell = (x[x.length - 1] - x[0]) / (x.length - 1);
    EdgeFit.Result fit =
        new EdgeFit(
                edges ->
                    lone.apply(
                        screen.apply(
                            options.withCorrectedEdges(
                                edges.offset(), edges.scaleX(), edges.scaleY(), 0))),
                data,
                cell,
                size)
            .fit();
    String name = data.file().name();
    if (fit.misfit() > ALIEN) {
      throw value.fault(
          name
              + " is not the response of this screen: with the edges moved as far as the map"
              + " allows, |S| is still off by "
              + Words.roughly(fit.misfit())
              + " on average. Export it from the run that made the map, and check the layers, the"
              + " ports and the angle.");
    }
    if (fit.slope() < LEAST_SLOPE) {
      throw value.fault(
          name
              + " covers "
              + data.band()
              + ", where the screen has no resonance to place its edges by. Export a band around"
              + " the resonance.");
    }
    double before = lone.apply(found).solve(Sweep.of(data.frequencies()[0]), lit).frequencyError();
    double error =
        fit.coversBothWaves() && fit.misfit() <= DOUBTFUL
            ? Math.min(0.5, Math.ceil(1000 * Math.hypot(LEAST_ERROR, fit.shift())) / 1000)
            : before;
    String note = note(value, name, fit);
    List<String> warnings = new ArrayList<>();
    data.warnings()
        .forEach(
            warning ->
                warnings.add(
                    warning
                        .replace("--renormalise", "'renormalise: true'")
                        .replace("'incidence'", "the map's 'incidence'")));
    if (fit.misfit() > DOUBTFUL) {
      warnings.add(
          value.place()
              + ": No move of the edges explains "
              + name
              + ": |S| is still off by "
              + Words.roughly(fit.misfit())
              + " on average. Check the layers and the metal's thickness under 'calibration'.");
    }
    return new Calibration(
        options.withCorrectedEdges(
            fit.edges().offset(), fit.edges().scaleX(), fit.edges().scaleY(), error),
        Stream.concat(
                Stream.of(note),
                data.notes().stream()
                    .filter(line -> !line.startsWith("Ports: "))
                    .map(line -> value.place() + ": " + line + "."))
            .toList(),
        warnings);
  }

  private static String note(Value value, String name, EdgeFit.Result fit) {
    return value.place()
        + ": To meet "
        + name
        + ", the edges were moved outward by "
        + Words.mm(Math.rint(fit.edges().offset() * 1e7) / 1e7)
        + " and the outline scaled by "
        + Words.brief(fit.edges().scaleX())
        + " along x and "
        + Words.brief(fit.edges().scaleY())
        + " along y. The mean error in |S| fell from "
        + Words.roughly(fit.misfitBefore())
        + " to "
        + Words.roughly(fit.misfit())
        + "."
        + (fit.coversBothWaves()
            ? ""
            : " It holds one polarisation only, so the other keeps the map's own error.");
  }

  private static Measured data(Fields fields, Incidence lit) {
    try {
      CurveFile file = CurveFile.read(fields.get("file").file());
      Ports ports = CurveKeys.ports(file, fields, fields.has("back"));
      Measured data =
          Measured.of(file, ports, CurveKeys.texts(fields, "where"), AngleChoice.NONE, List.of(lit))
              .within(0, Double.POSITIVE_INFINITY);
      boolean renormalise = fields.find("renormalise").map(Value::flag).orElse(false);
      // Cross-polar entries are mostly noise.
      return (renormalise
              ? Referencing.FREE_SPACE.renormalised(data)
              : Referencing.FREE_SPACE.unchanged(data))
          .only(
              series ->
                  series.entry().isCopolar()
                      && series.magnitudes().stream().anyMatch(size -> size > 0),
              "with the magnitude of a co-polar wave. Export S11 and S21.");
    } catch (CurveException | InputException refusal) {
      throw CurveKeys.fault(fields.owner(), refusal);
    }
  }

  /** The stack that was simulated. */
  private static Stack lone(Fields fields, Lattice lattice, boolean aperture, Profiles profiles) {
    Stack.Builder builder = Stack.on(lattice);
    int screens = 0;
    for (Value entry : fields.get("stack").items()) {
      if (entry.isScalar()) {
        entry.word("screen");
      }
      Optional<Fields> item =
          entry.isScalar() ? Optional.empty() : Optional.of(entry.fields("screen", "layer"));
      if (item.isPresent() && item.get().oneOf(List.of("screen", "layer")).equals("layer")) {
        Items.layer(item.get().get("layer")).addTo(builder);
      } else {
        screens++;
        (aperture ? builder.aperture(profiles) : builder.patch(profiles))
            .thick(
                item.flatMap(own -> own.get("screen").fields("thickness").find("thickness"))
                    .map(Value::length)
                    .orElse(0.0));
      }
    }
    if (screens != 1) {
      throw fields
          .get("stack")
          .fault(
              "It names the screen "
                  + screens
                  + " times. List the simulated layers from the front, with the word 'screen' once"
                  + " among them.");
    }
    fields.find("back").ifPresent(back -> StackFile.close(builder, back));
    return builder.build();
  }
}
