package org.floquetry.circuit.internal;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Phasor;

/** The far lines at the nodes of the {@link Moments}, for each pair of screens that they join. */
final class FarKernel {
  /** Screens are taken not to couple through a harmonic that decays by this many nepers. */
  private static final double NEGLIGIBLE = 11;

  private static final double[][] REMAINDER = Taper.remainderRule();

  private final Chain chain;
  private final FarHarmonics.Range range;
  private final List<Link> links = new ArrayList<>();

  /** Two planes that far harmonics join, or one plane twice. */
  record Link(int first, int second, Moments.Pair pair) {
    double radius() {
      return Math.min(pair.first().radius(), pair.second().radius());
    }
  }

  FarKernel(Chain chain, FarHarmonics.Range range) {
    this.chain = chain;
    this.range = range;
    for (int i = 1; i < chain.last(); i++) {
      Screen first = chain.planes().get(i).screen();
      int furthest = chain.furthest(i, false);
      double distance = 0;
      for (int j = i; first != null && j <= furthest; j++) {
        Screen second = chain.planes().get(j).screen();
        if (second != null) {
          double end = Math.min(first.radius(), second.radius());
          end = i == j ? end : Math.min(end, Screens.roundUp(NEGLIGIBLE / distance, 2));
          if (end <= range.start()) {
            break;
          }
          links.add(new Link(i, j, Moments.Pair.of(first, second, end)));
        }
        distance += j < furthest ? Slab.thicknessOf(chain.sections().get(j)) : 0;
      }
    }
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
    int[] nodes = new int[links.size()];
    int most = 0;
    for (int l = 0; l < kernels.length; l++) {
      nodes[l] = range.octaves(links.get(l).pair.end()) * FarHarmonics.OCTAVE.size();
      kernels[l] = new double[4 * (nodes[l] + 1)];
      most = Math.max(most, nodes[l]);
    }
    double[] value = new double[2];
    for (int m = 0; m < most; m++) {
      double k = range.node(m);
      line.solve(k);
      for (int l = 0; l < kernels.length; l++) {
        if (m < nodes[l]) {
          addLine(line, links.get(l), k, k0, kernels[l], m, value);
          addSheet(links.get(l), frequency, k, kernels[l], m);
        }
      }
    }
    for (double radius : links.stream().mapToDouble(Link::radius).distinct().toArray()) {
      for (double[] node : REMAINDER) {
        line.solve(node[0] * radius);
        for (int l = 0; l < kernels.length; l++) {
          if (links.get(l).radius() == radius) {
            addLine(
                line, links.get(l), node[0] * radius, k0 * node[1], kernels[l], nodes[l], value);
          }
        }
      }
    }
    for (int l = 0; l < kernels.length; l++) {
      // The current on a lossy sheet has no singularity, so its loss has no slow remainder.
      addSheet(links.get(l), frequency, Taper.MIDDLE * links.get(l).radius(), kernels[l], nodes[l]);
    }
    return kernels;
  }

  private static void addLine(
      Line line, Link link, double k, double weight, double[] kernel, int node, double[] value) {
    for (int pol = Line.TE; pol <= Line.TM; pol++) {
      line.hybrid(pol, link.first, link.second, value, 0);
      double factor = weight / scale(link, pol, k);
      kernel[4 * node + 2 * pol] += factor * value[0];
      kernel[4 * node + 2 * pol + 1] += factor * value[1];
    }
  }

  private static void addSheet(Link link, double frequency, double k, double[] kernel, int node) {
    if (link.first == link.second) {
      Phasor ohms = link.pair.first().sheet().impedance().ohms(frequency);
      for (int pol = Line.TE; pol <= Line.TM; pol++) {
        double factor = Vacuum.wavenumber(frequency) / (Vacuum.IMPEDANCE * scale(link, pol, k));
        kernel[4 * node + 2 * pol] += factor * ohms.re();
        kernel[4 * node + 2 * pol + 1] += factor * ohms.im();
      }
    }
  }

  private static double scale(Link link, int pol, double k) {
    return Moments.scale(link.pair.first(), pol, k) * Moments.scale(link.pair.second(), pol, k);
  }
}
