package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Load;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.harmonics.FarBlocks;
import org.floquetry.circuit.internal.harmonics.FarKernel;
import org.floquetry.circuit.internal.harmonics.NearRatios;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.Itemised;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * The share of the power from the front that each item of a stack absorbs.
 *
 * <p>By Poynting's theorem that is Re Σ conj(V) I over all harmonics in front of the item, less the
 * same behind it. It is a Hermitian form in the amplitudes of the profiles, and its far part is
 * summed with the same moments as the network's matrix.
 *
 * @param shares by name, from the front. Each has TE and then TM for each frequency.
 */
public record Absorption(Map<String, double[]> shares) {
  /** That of a solve which was not asked for it. */
  public static final Absorption NONE = new Absorption(Map.of());

  /** The frequencies that one thread takes at a time. */
  private static final int BATCH = 32;

  /** That of a solved network, which may be a reduced one. */
  public static Absorption of(Layout layout, Network network, List<Point> points) {
    Map<String, double[]> shares =
        layout.parts().vias().isEmpty()
            ? byFlux(layout, network, points)
            : asOne(layout, network, points);
    List<Parts.PlacedLoad> loads = layout.parts().loads();
    List<List<List<Load.Level>>> levels =
        loads.isEmpty()
            ? List.of()
            : Parallel.map(points, point -> new LoadPorts(network).levels(point.frequency()));
    List<String> lossy = lossy(layout, network);
    List<String> names = loads.stream().map(load -> load.body().name()).toList();
    for (int l = 0; l < loads.size(); l++) {
      int load = l;
      double[] own = new double[2 * points.size()];
      Arrays.setAll(own, at -> levels.get(at / 2).get(at % 2).get(load).watts());
      // So far, a load's power has been counted with that of another item.
      String screen = "screen" + (loads.get(l).screen() + 1);
      lossy.stream()
          .filter(name -> name.equals(screen) || !layout.parts().vias().isEmpty())
          .forEach(name -> Products.addScaled(Objects.requireNonNull(shares.get(name)), -1, own));
      // The copies of a load in a common cell have its name.
      Products.addScaled(
          shares.computeIfAbsent(
              "load" + (names.indexOf(names.get(l)) + 1), name -> new double[own.length]),
          1,
          own);
    }
    return new Absorption(shares);
  }

  private static List<Itemised.Item> items(Layout layout, Network network) {
    List<Chain.Plane> screens =
        network.chain.planes().stream().filter(plane -> plane.screen() != null).toList();
    return Itemised.of(layout, screens, network.wave).items();
  }

  private static List<String> lossy(Layout layout, Network network) {
    return items(layout, network).stream()
        .filter(Itemised.Item::lossy)
        .map(Itemised.Item::name)
        .toList();
  }

  /**
   * The forms know no vias. With those, all that is lost is given to the one item that can take it.
   */
  private static Map<String, double[]> asOne(Layout layout, Network network, List<Point> points) {
    List<String> lossy = lossy(layout, network);
    Checks.require(
        lossy.size() < 2,
        layout.parts().vias().get(0).name()
            + " keeps the loss from being shared out between "
            + String.join(" and ", lossy)
            + ". With vias, one item besides the loads may be lossy. Ask for the total alone, or"
            + " make the others lossless.");
    Map<String, double[]> shares = new LinkedHashMap<>();
    for (Itemised.Item item : items(layout, network)) {
      double[] own = new double[2 * points.size()];
      for (int at = 0; item.lossy() && at < own.length; at++) {
        Polarisation wave = at % 2 == LayerLine.TE ? Polarisation.TE : Polarisation.TM;
        own[at] =
            1 - points.get(at / 2).orders().stream().mapToDouble(order -> order.power(wave)).sum();
      }
      shares.put(item.name(), own);
    }
    return shares;
  }

  private static Map<String, double[]> byFlux(Layout layout, Network network, List<Point> points) {
    double[] frequencies = points.stream().mapToDouble(Point::frequency).toArray();
    Forms forms = new Forms(layout, network, frequencies);
    Map<String, double[]> shares = new LinkedHashMap<>();
    forms.itemised.items().forEach(item -> shares.put(item.name(), new double[2 * points.size()]));
    Parallel.forEach(
        (points.size() + BATCH - 1) / BATCH,
        batch -> {
          PointSolver solver = new PointSolver(network);
          for (int i = batch * BATCH; i < Math.min(points.size(), (batch + 1) * BATCH); i++) {
            double[][] powers = forms.powers(solver, frequencies[i]);
            for (int n = 0; n < powers.length; n++) {
              System.arraycopy(
                  powers[n],
                  0,
                  Objects.requireNonNull(shares.get(forms.lossy.get(n).name())),
                  2 * i,
                  2);
            }
          }
        });
    // What the propagating orders carry into a lossy half-space counts as transmitted.
    double[] back = shares.get(Itemised.BACK);
    for (int at = 0; back != null && at < back.length; at++) {
      for (Order order : points.get(at / 2).orders()) {
        back[at] -=
            order.side() == 1
                ? 0
                : at % 2 == LayerLine.TE ? order.powerForTe() : order.powerForTm();
      }
    }
    return shares;
  }

  /** The forms of all lossy items. Immutable. */
  private static final class Forms {
    final Itemised itemised;
    final List<Itemised.Item> lossy;
    private final Network network;
    private final Chain chain;

    /** The planes of the screens in that chain, and their rows in the network. */
    private final int[] planes;

    private final int[] rows;
    private final List<FarBlocks> far;

    Forms(Layout layout, Network network, double[] frequencies) {
      this.network = network;
      rows = Arrays.stream(screens(network.chain)).map(plane -> plane - 1).toArray();
      itemised =
          Itemised.of(
              layout,
              Arrays.stream(rows).mapToObj(row -> network.chain.planes().get(row + 1)).toList(),
              network.wave);
      chain = itemised.chain();
      planes = screens(chain);
      lossy = itemised.items().stream().filter(Itemised.Item::lossy).toList();
      far = lossy.stream().map(item -> farForm(item, frequencies)).toList();
    }

    private static int[] screens(Chain chain) {
      return IntStream.range(0, chain.last())
          .filter(plane -> chain.planes().get(plane).screen() != null)
          .toArray();
    }

    /**
     * The blocks on and above the diagonal, of which the latter stand for their mirror images too.
     */
    private FarBlocks farForm(Itemised.Item item, double[] frequencies) {
      FarKernel.Reading reading =
          (line, pol, first, second, out) -> {
            Phasor value = flux(line, pol, item.front(), first, second);
            if (item.back().isPresent()) {
              value = value.minus(flux(line, pol, item.back().getAsInt(), first, second));
            }
            out[0] = value.re() * (first == second ? 1 : 2);
            out[1] = value.im() * (first == second ? 0 : 2);
          };
      FarKernel kernel =
          new FarKernel(chain, network.near.farRange(network.cell, Vector2.ZERO), reading, false);
      FarBlocks full =
          network.sums().with(kernel, network.cell, network.near, network.wave, frequencies);
      if (network.bases.isEmpty()) {
        return full;
      }
      List<Rows> bases = new ArrayList<>(Collections.nCopies(chain.last(), Rows.zeros(0, 0)));
      for (int s = 0; s < planes.length; s++) {
        bases.set(planes[s] - 1, network.bases.get(network.kinds[rows[s]]));
      }
      return full.projected(bases);
    }

    /** The Hermitian part of conj(V) I at a plane, between unit sources on two others. */
    private static Phasor flux(Line line, int pol, int plane, int first, int second) {
      Phasor[] a = line.probe(pol, plane, first);
      Phasor[] b = line.probe(pol, plane, second);
      return a[0].conjugate().times(b[1]).plus(a[1].conjugate().times(b[0])).times(0.5);
    }

    /** For each lossy item, its share for TE and for TM. */
    double[][] powers(PointSolver solver, double frequency) {
      List<ZMatrixRMaj[]> sets = solver.solutions(frequency);
      double[][] powers = new double[lossy.size()][2];
      List<List<double[]>> amplitudes =
          IntStream.range(0, 2)
              .mapToObj(
                  port ->
                      Arrays.stream(rows)
                          .mapToObj(row -> column(sets.get(sets.size() - 1)[row], port))
                          .toList())
              .toList();
      addNear(powers, solver, amplitudes);
      int[] sizes = new int[chain.last() - 1];
      IntStream.range(0, planes.length).forEach(s -> sizes[planes[s] - 1] = network.size(rows[s]));
      for (int n = 0; n < powers.length; n++) {
        int[] lastColumns = IntStream.range(0, sizes.length).toArray();
        far.get(n).widen(lastColumns);
        Arrays.parallelPrefix(lastColumns, Math::max);
        BlockMatrix form = new BlockMatrix(sizes, lastColumns);
        far.get(n).addTo(form, solver.assembler().frequency());
        for (int port = 0; port < 2; port++) {
          // A port's current is half of that which sends a wave of unit power.
          powers[n][port] = 4 * (powers[n][port] + evaluate(form, amplitudes.get(port)));
        }
      }
      return powers;
    }

    private static double[] column(ZMatrixRMaj matrix, int port) {
      return IntStream.range(0, 2 * matrix.numRows)
          .mapToDouble(at -> matrix.data[8 * (at / 2) + 2 * port + at % 2])
          .toArray();
    }

    private double evaluate(BlockMatrix form, List<double[]> amplitudes) {
      double sum = 0;
      for (int a = 0; a < planes.length; a++) {
        for (int b = a; b < planes.length && form.has(planes[a] - 1, planes[b] - 1); b++) {
          sum +=
              Complexes.inner(
                      amplitudes.get(a),
                      Complexes.apply(form.block(planes[a] - 1, planes[b] - 1), amplitudes.get(b)))
                  .re();
        }
      }
      return sum;
    }

    private void addNear(double[][] powers, PointSolver solver, List<List<double[]>> amplitudes) {
      Assembler assembler = solver.assembler();
      double[] drives = solver.drives();
      Line line = new Line(chain, true);
      line.tune(assembler.frequency());
      Vector2 transverse = network.wave.transverse(assembler.frequency());
      for (int h = 0; h < network.near.size(); h++) {
        line.solve(network.near.vectors().get(h).plus(transverse).length(), h == 0);
        for (int at = 0; at < 4; at++) {
          int pol = at / 2;
          int port = at % 2;
          // The profiles' amplitudes are those that cancel the port's field, so its sign is
          // opposite.
          Map<Integer, Phasor> sources = new TreeMap<>();
          sources.put(0, new Phasor(h == 0 && pol == port ? -drives[port] : 0, 0));
          for (int s = 0; s < planes.length; s++) {
            sources.put(
                planes[s],
                NearRatios.source(
                    assembler.ratios(rows[s]),
                    network.near.slot(pol, h),
                    amplitudes.get(port).get(s)));
          }
          for (int n = 0; n < powers.length; n++) {
            Itemised.Item item = lossy.get(n);
            powers[n][port] +=
                power(line, pol, item.front(), sources)
                    - (item.back().isEmpty()
                        ? 0
                        : power(line, pol, item.back().getAsInt(), sources));
          }
        }
      }
    }

    /** The power toward the back in one line, given the source on each plane. */
    private static double power(Line line, int pol, int plane, Map<Integer, Phasor> sources) {
      Phasor voltage = new Phasor(0, 0);
      Phasor current = voltage;
      for (Map.Entry<Integer, Phasor> source : sources.entrySet()) {
        Phasor[] probe = line.probe(pol, plane, source.getKey());
        voltage = voltage.plus(probe[0].times(source.getValue()));
        current = current.plus(probe[1].times(source.getValue()));
      }
      return voltage.conjugate().times(current).re();
    }
  }
}
