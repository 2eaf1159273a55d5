package org.floquetry.design.internal.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.internal.fit.Renormaliser;
import org.floquetry.circuit.internal.lumped.Neighbourhood;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.design.InputException;
import org.floquetry.importer.internal.curves.CurveFile;

/** Refers a file's data to a stack's ports: to the wave impedances, and to its outer faces. */
public record Referencing(Medium front, Back back) {
  /** That of a stack in vacuum. */
  public static final Referencing FREE_SPACE =
      new Referencing(Medium.VACUUM, new Back.Open(Medium.VACUUM));

  /** A reference this near the wave impedance, as 377 ohms is, changes S by under 0.001. */
  private static final double SAME_OHMS = 2e-3;

  /** A loss of 260 dB, past which no digit of the data is left. */
  private static final double MOST_NEPERS = 30;

  /** The data as they are, with a warning if the file gives a reference other than the waves'. */
  public Measured unchanged(Measured data) {
    if (data.file().ownImpedances() || data.file().references().isEmpty()) {
      return data;
    }
    for (Map.Entry<String, Port> port : data.ports().waves().entrySet()) {
      double ohms = data.file().references().getOrDefault(port.getKey(), 0.0);
      double admittance =
          Neighbourhood.characteristic(
                  medium(port.getValue()),
                  data.frequencies()[0],
                  port.getValue().polarisation(),
                  slope(data))
              .re();
      if (Math.abs(ohms * admittance - 1) > SAME_OHMS) {
        return data.withDoubt(
            "Its reference is "
                + Words.exact(ohms)
                + " ohms, but it is taken as referred to the wave impedances. If the export did"
                + " renormalise it, add --renormalise.");
      }
    }
    return data;
  }

  /** The data referred from the impedances that the file states to those of the waves. */
  public Measured renormalised(Measured data) {
    CurveFile file = data.file();
    if (file.references().isEmpty()) {
      throw new InputException(
          file.name()
              + ": It states no reference impedance other than its ports' own. Remove"
              + " --renormalise.");
    }
    List<Port> waves = List.copyOf(data.ports().waves().values());
    if (data.series().size() < waves.size() * waves.size()) {
      throw new InputException(
          file.name()
              + ": Some ports were never excited, and renormalising needs the whole matrix. Excite"
              + " all, or export without renormalising.");
    }
    List<Double> ohms = data.ports().waves().keySet().stream().map(file.references()::get).toList();
    List<Series> matrix = new ArrayList<>(data.series());
    matrix.sort(
        Comparator.comparingInt((Series one) -> waves.indexOf(one.entry().out()))
            .thenComparingInt(one -> waves.indexOf(one.entry().in())));
    List<Double> frequencies = matrix.get(0).frequencies();
    Renormaliser renormaliser = new Renormaliser(front, back, data.incidence());
    List<List<Phasor>> converted =
        IntStream.range(0, frequencies.size())
            .mapToObj(
                i ->
                    renormaliser.apply(
                        frequencies.get(i),
                        waves,
                        ohms,
                        matrix.stream().map(s -> s.value(i)).toList()))
            .toList();
    List<Series> result = new ArrayList<>();
    for (Series one : data.series()) {
      int place = matrix.indexOf(one);
      result.add(
          Series.of(one.entry(), frequencies, converted.stream().map(m -> m.get(place)).toList()));
    }
    return file.ownImpedances()
        ? data.with(result)
            .withDoubt(
                "Its comments say that it is referred to its ports' own impedances. Unless it was"
                    + " renormalised since, remove --renormalise.")
        : data.with(result);
  }

  /**
   * The data with their reference planes moved onto the stack's faces. A wave gathers exp(−γ d) on
   * the way in and on the way out, and both are taken off.
   *
   * @param distances how far the file's front and back planes lie outside the faces, in metres
   */
  public Measured deembedded(Measured data, double... distances) {
    if (distances[0] == 0 && distances[1] == 0) {
      return data;
    }
    List<Series> moved = new ArrayList<>();
    for (Series one : data.series()) {
      List<Phasor> exponents =
          one.frequencies().stream()
              .map(
                  f ->
                      exponent(data, one.entry().in(), f, distances)
                          .plus(exponent(data, one.entry().out(), f, distances)))
              .toList();
      List<Double> magnitudes =
          IntStream.range(0, one.magnitudes().size())
              .mapToObj(i -> one.magnitudes().get(i) * Math.exp(exponents.get(i).re()))
              .toList();
      List<Double> phases =
          IntStream.range(0, one.phases().size())
              .mapToObj(i -> one.phases().get(i) + exponents.get(i).im())
              .toList();
      if (exponents.stream()
          .anyMatch(
              exponent ->
                  !(Math.abs(exponent.re()) < MOST_NEPERS && Double.isFinite(exponent.im())))) {
        throw new InputException(
            data.file().name()
                + ": No wave reaches a reference plane so far away. Check --front-plane and"
                + " --back-plane, which are in mm.");
      }
      moved.add(new Series(one.entry(), one.frequencies(), magnitudes, phases));
    }
    return data.with(moved)
        .withNote(
            "Reference planes: moved in by "
                + Words.exactMm(distances[0])
                + " at the front and "
                + Words.exactMm(distances[1])
                + " at the back");
  }

  private Phasor exponent(Measured data, Port port, double frequency, double[] distances) {
    return LayerLine.of(medium(port), frequency)
        .propagation(LayerLine.index(port.polarisation()), slope(data) * slope(data))
        .times(Vacuum.wavenumber(frequency) * distances[port.side() - 1]);
  }

  private Medium medium(Port port) {
    return port.side() == 2 && back instanceof Back.Open open ? open.medium() : front;
  }

  /** The tangential wavenumber over that of free space. */
  private double slope(Measured data) {
    return Math.sqrt(front.epsr()) * Math.sin(data.incidence().theta());
  }
}
