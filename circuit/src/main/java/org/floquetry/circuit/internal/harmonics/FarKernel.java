package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Splits;
import org.floquetry.circuit.internal.screen.Wavenumbers;

/**
 * The hybrid matrices of the far harmonics, at the interpolation nodes of each {@link FarLink} of a
 * chain.
 */
public final class FarKernel {
  private final Chain chain;
  private final Reading reading;
  private final boolean withSheets;
  private final FarHarmonics.Range range;
  private final List<FarLink> links = new ArrayList<>();

  /** Where each value of |k| is needed, so that its line is solved once. */
  private final Map<Double, List<Use>> uses = new LinkedHashMap<>();

  private record Use(int link, FarLink.Sample sample) {}

  /** Reads a complex number off a solved line, for two planes of which the first is no further. */
  @FunctionalInterface
  public interface Reading {
    void read(Line line, int polarisation, int first, int second, double[] out);
  }

  /** The kernel of the network's matrix. */
  public static FarKernel hybrid(Chain chain, FarHarmonics.Range range) {
    return new FarKernel(
        chain,
        range,
        (line, pol, first, second, out) -> line.hybrid(pol, first, second, out, 0),
        true,
        link -> true);
  }

  /** The kernel of some other reading, for some of the links. */
  public static FarKernel of(
      Chain chain, FarHarmonics.Range range, Reading reading, Predicate<FarLink> wanted) {
    return new FarKernel(chain, range, reading, false, wanted);
  }

  private FarKernel(
      Chain chain,
      FarHarmonics.Range range,
      Reading reading,
      boolean withSheets,
      Predicate<FarLink> wanted) {
    this.reading = reading;
    this.withSheets = withSheets;
    this.chain = chain;
    this.range = range;
    for (int i = 1; i < chain.last(); i++) {
      Screen first = chain.planes().get(i).screen();
      if (first != null) {
        links.addAll(
            first.split().isPresent()
                ? List.of(new SplitLink(i, i, first, first, range))
                : SpectralLink.own(i, first, range));
        addNeighbours(i, first);
      }
    }
    links.removeIf(wanted.negate());
    for (int l = 0; l < links.size(); l++) {
      for (FarLink.Sample sample : links.get(l).samples(range)) {
        uses.computeIfAbsent(sample.wavenumber(), k -> new ArrayList<>()).add(new Use(l, sample));
      }
    }
  }

  private void addNeighbours(int plane, Screen first) {
    double distance = 0;
    for (int j = plane + 1; j <= chain.furthest(plane, false) && j < chain.last(); j++) {
      distance += Slab.depthOf(chain.sections().get(j - 1).slabs());
      if (Wavenumbers.reach(distance) <= range.start()) {
        return;
      }
      Screen second = chain.planes().get(j).screen();
      if (second == null) {
        continue;
      }
      if (first.split().isPresent()
          && second.split().isPresent()
          && Splits.isThinFilm(first.sheet(), second.sheet(), distance)) {
        links.add(new SplitLink(plane, j, first, second, range));
        continue;
      }
      boolean meshed = first.split().isPresent() || second.split().isPresent();
      double end =
          Math.min(Wavenumbers.reach(distance, meshed), Math.min(first.radius(), second.radius()));
      Optional<Cell> shared =
          first.sheet().cell().shared(second.sheet().cell(), end + range.nearRadius());
      if (shared.isPresent() && end > range.start()) {
        links.add(SpectralLink.between(plane, j, first, second, shared.get(), end));
      }
    }
  }

  boolean isDispersive() {
    return chain.isDispersive();
  }

  public List<FarLink> links() {
    return links;
  }

  /** The kernel of each link. Its factor k0 removes the pole at zero frequency. */
  public double[][] at(double frequency) {
    Line line = new Line(chain, false);
    line.tune(frequency);
    double k0 = Vacuum.wavenumber(frequency);
    double[][] kernels = new double[links.size()][];
    for (int l = 0; l < kernels.length; l++) {
      FarLink link = links.get(l);

      boolean own =
          withSheets && link.first() == link.second() && !link.pair().first().sheet().aperture();
      double factor = own ? k0 / Vacuum.IMPEDANCE : 0;
      kernels[l] =
          link.sheetKernel(
              range,
              link.pair().first().sheet().impedances().stream()
                  .map(metal -> metal.ohms(frequency).times(factor))
                  .toList());
    }
    double[] value = new double[2];
    uses.forEach(
        (k, needed) -> {
          line.solve(k, false);
          for (Use use : needed) {
            for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
              reading.read(
                  line, pol, links.get(use.link).first(), links.get(use.link).second(), value);
              double weight =
                  k0 * (pol == LayerLine.TE ? use.sample.weightTe() : use.sample.weightTm());
              kernels[use.link][4 * use.sample.node() + 2 * pol] += weight * value[0];
              kernels[use.link][4 * use.sample.node() + 2 * pol + 1] += weight * value[1];
            }
          }
        });
    return kernels;
  }
}
