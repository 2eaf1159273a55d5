package org.floquetry.circuit.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.circuit.Phasor;

/** The far lines at the nodes of the {@link Moments}, for each pair of screens that they join. */
final class FarKernel {
  /** Screens are taken not to couple through a harmonic that decays by this many nepers. */
  private static final double NEGLIGIBLE = 11;

  private static final double[][] REMAINDER = Taper.remainderRule();

  private final Chain chain;
  private final Reading reading;
  private final boolean withSheets;
  private final FarHarmonics.Range range;
  private final List<Link> links = new ArrayList<>();

  /** Where each value of |k| is needed, so that its line is solved once. */
  private final Map<Double, List<Use>> uses = new LinkedHashMap<>();

  private record Use(int link, int node, double weightTe, double weightTm) {}

  /** Reads a complex number off a solved line, for two planes of which the first is no further. */
  @FunctionalInterface
  interface Reading {
    void read(Line line, int polarisation, int first, int second, double[] out);
  }

  /** The kernel of the network's matrix. */
  static FarKernel hybrid(Chain chain, FarHarmonics.Range range) {
    return new FarKernel(
        chain,
        range,
        (line, pol, first, second, out) -> line.hybrid(pol, first, second, out, 0),
        true);
  }

  FarKernel(Chain chain, FarHarmonics.Range range, Reading reading, boolean withSheets) {
    this.reading = reading;
    this.withSheets = withSheets;
    this.chain = chain;
    this.range = range;
    for (int i = 1; i < chain.last(); i++) {
      Screen first = chain.planes().get(i).screen();
      if (first != null) {
        links.addAll(Link.own(i, first, range));
        addNeighbours(i, first);
      }
    }
    for (int l = 0; l < links.size(); l++) {
      Link link = links.get(l);
      int nodes = link.nodes(range);
      for (int m = 0; m < nodes; m++) {
        use(l, m, link.range(range).node(m), 1);
      }
      for (int r = 0;
          r < REMAINDER.length && link.pair().end() > Taper.START * link.radius();
          r++) {
        use(l, nodes, REMAINDER[r][0] * link.radius(), REMAINDER[r][1]);
      }
    }
  }

  private void addNeighbours(int plane, Screen first) {
    double distance = 0;
    for (int j = plane + 1; j <= chain.furthest(plane, false) && j < chain.last(); j++) {
      distance += chain.sections().get(j - 1).thickness();
      double reach = Screens.roundUp(NEGLIGIBLE / distance, 2);
      if (reach <= range.start()) {
        return;
      }
      Screen second = chain.planes().get(j).screen();
      if (second != null) {
        links.add(
            Link.between(
                plane,
                j,
                first,
                second,
                Math.min(reach, Math.min(first.radius(), second.radius()))));
      }
    }
  }

  private void use(int index, int node, double k, double weight) {
    Link link = links.get(index);
    uses.computeIfAbsent(k / link.scale(), first -> new ArrayList<>())
        .add(
            new Use(
                index, node, weight * link.weight(Line.TE, k), weight * link.weight(Line.TM, k)));
  }

  List<Link> links() {
    return links;
  }

  /** For each link, k0 H for each of its moments. The factor k0 removes the pole at zero. */
  double[][] at(double frequency) {
    Line line = new Line(chain, false);
    line.tune(frequency);
    double k0 = Vacuum.wavenumber(frequency);
    double[][] kernels = new double[links.size()][];
    for (int l = 0; l < kernels.length; l++) {
      kernels[l] = ofSheet(links.get(l), frequency);
    }
    double[] value = new double[2];
    uses.forEach(
        (k, needed) -> {
          line.solve(k, false);
          for (Use use : needed) {
            for (int pol = Line.TE; pol <= Line.TM; pol++) {
              reading.read(
                  line, pol, links.get(use.link).first(), links.get(use.link).second(), value);
              double weight = k0 * (pol == Line.TE ? use.weightTe : use.weightTm);
              kernels[use.link][4 * use.node + 2 * pol] += weight * value[0];
              kernels[use.link][4 * use.node + 2 * pol + 1] += weight * value[1];
            }
          }
        });
    return kernels;
  }

  /** A kernel that holds the screen's own impedance alone. */
  private double[] ofSheet(Link link, double frequency) {
    int nodes = link.nodes(range);
    double[] kernel = new double[4 * (nodes + 1)];
    Phasor sheet =
        link.pair()
            .first()
            .sheet()
            .impedance()
            .ohms(frequency)
            .times(Vacuum.wavenumber(frequency) / Vacuum.IMPEDANCE);
    for (int m = 0;
        withSheets && m <= nodes && link.first() == link.second() && sheet.abs() > 0;
        m++) {
      // The current on a lossy sheet has no singularity, so its loss has no slow remainder.
      double k = m < nodes ? link.range(range).node(m) : Taper.MIDDLE * link.radius();
      for (int pol = Line.TE; pol <= Line.TM; pol++) {
        kernel[4 * m + 2 * pol] = link.weight(pol, k) * sheet.re();
        kernel[4 * m + 2 * pol + 1] = link.weight(pol, k) * sheet.im();
      }
    }
    return kernel;
  }
}
