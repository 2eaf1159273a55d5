package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Load;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.harmonics.FarBlocks;
import org.floquetry.circuit.internal.harmonics.FarKernel;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.Itemised;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.circuit.internal.near.NearRatios;
import org.floquetry.circuit.internal.parts.ViaLines;
import org.floquetry.circuit.internal.parts.ViaLoss;
import org.floquetry.circuit.internal.parts.ViaSums;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The share of the power from the front that each item of a stack absorbs.
 *
 * <p>By Poynting's theorem that is Re Σ conj(V) I over all harmonics in front of the item, less the
 * same behind it. It is a Hermitian form in the amplitudes of the profiles, and its far part is
 * summed with the same moments as the network's matrix. The lossy layers that hold vias get what
 * all other items leave of the loss.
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
    double[] frequencies = points.stream().mapToDouble(Point::frequency).toArray();
    Forms forms = new Forms(layout, network, frequencies);
    Map<String, double[]> shares = byFlux(forms, points);
    List<Parts.PlacedLoad> loads = layout.parts().loads();
    List<List<List<Load.Level>>> levels =
        loads.isEmpty()
            ? List.of()
            : Parallel.map(points, point -> new LoadPorts(network).levels(point.frequency()));
    List<String> names = loads.stream().map(load -> load.body().name()).toList();
    for (int l = 0; l < loads.size(); l++) {
      int load = l;
      double[] own = new double[2 * points.size()];
      Arrays.setAll(own, at -> levels.get(at / 2).get(at % 2).get(load).watts());
      // The power into a lossy screen includes that of its loads.
      String screen = "screen" + (loads.get(l).screen() + 1);
      if (forms.lossy.stream().anyMatch(item -> item.name().equals(screen))) {
        Products.addScaled(Objects.requireNonNull(shares.get(screen)), -1, own);
      }
      // The copies of a load in a common cell have its name.
      Products.addScaled(
          shares.computeIfAbsent(
              "load" + (names.indexOf(names.get(l)) + 1), name -> new double[own.length]),
          1,
          own);
    }
    Optional<String> taker =
        layout.parts().vias().isEmpty() ? Optional.empty() : forms.takerOfRest();
    if (taker.isPresent()) {
      double[] own = Objects.requireNonNull(shares.get(taker.get()));
      for (int at = 0; at < own.length; at++) {
        int index = at;
        own[at] +=
            lost(points.get(at / 2), at % 2)
                - shares.values().stream().mapToDouble(share -> share[index]).sum();
      }
    }
    return new Absorption(shares);
  }

  private static double lost(Point point, int pol) {
    Polarisation wave = pol == LayerLine.TE ? Polarisation.TE : Polarisation.TM;
    return 1 - point.orders().stream().mapToDouble(order -> order.power(wave)).sum();
  }

  private static Map<String, double[]> byFlux(Forms forms, List<Point> points) {
    Map<String, double[]> shares = new LinkedHashMap<>();
    for (Itemised.Item item : forms.itemised.items()) {
      shares.put(
          forms.pierced.contains(item) ? forms.piercedName() : item.name(),
          new double[2 * points.size()]);
    }
    Parallel.forEach(
        (points.size() + BATCH - 1) / BATCH,
        batch -> {
          PointSolver solver = new PointSolver(forms.network);
          for (int i = batch * BATCH; i < Math.min(points.size(), (batch + 1) * BATCH); i++) {
            double[][] powers = forms.powers(solver, points.get(i).frequency());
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

    /** The lossy layers that hold vias, and the other lossy items. */
    final List<Itemised.Item> pierced;

    final List<Itemised.Item> lossy;
    final Network network;
    private final Optional<ViaLoss> ofVias;
    private final Chain chain;

    /** The planes of the screens in that chain, and their rows in the network. */
    private final int[] planes;

    private final int[] rows;
    private final List<FarBlocks> far;

    Forms(Layout layout, Network network, double[] frequencies) {
      this.network = network;
      rows =
          IntStream.range(0, network.rows())
              .filter(row -> network.chain.planes().get(row + 1).screen() != null)
              .toArray();
      itemised =
          Itemised.of(
              layout,
              Arrays.stream(rows).mapToObj(row -> network.chain.planes().get(row + 1)).toList(),
              network.wave);
      chain = itemised.chain();
      planes = itemised.screenPlanes();
      pierced =
          layout.parts().vias().stream()
              .map(via -> itemised.layer(layout, via.gap(), via.layer()))
              .filter(Itemised.Item::lossy)
              .distinct()
              .sorted(Comparator.comparingInt(Itemised.Item::front))
              .toList();
      lossy =
          itemised.items().stream()
              .filter(item -> item.lossy() && !pierced.contains(item))
              .toList();
      far = lossy.stream().map(item -> farForm(item, frequencies)).toList();
      ofVias =
          network
              .parts
              .vias()
              .filter(vias -> !lossy.isEmpty())
              .map(vias -> new ViaLoss(layout, vias, itemised, lossy));
    }

    /**
     * The share that the forms cannot give: that of the layers with vias. Without a loss there,
     * what is left is the loss in the metal close around a via's foot.
     */
    Optional<String> takerOfRest() {
      return pierced.isEmpty()
          ? lossy.stream()
              .map(Itemised.Item::name)
              .filter(name -> name.startsWith("screen"))
              .findFirst()
          : Optional.of(piercedName());
    }

    String piercedName() {
      return pierced.stream().map(Itemised.Item::name).collect(Collectors.joining("_"));
    }

    /**
     * The blocks on and above the diagonal, of which the latter stand for their mirror images too.
     */
    private FarBlocks farForm(Itemised.Item item, double[] frequencies) {
      FarKernel.Reading reading =
          (line, pol, first, second, out) -> {
            Phasor value = item.absorbed(line, pol, first, second);
            out[0] = value.re() * (first == second ? 1 : 2);
            out[1] = value.im() * (first == second ? 0 : 2);
          };
      FarKernel kernel =
          FarKernel.of(
              chain, network.near.farRange(network.cell, Vector2.ZERO), reading, link -> true);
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

    /** For each lossy item, its share for TE and for TM. */
    double[][] powers(PointSolver solver, double frequency) {
      List<Amplitudes> both = Amplitudes.of(solver, frequency);
      Amplitudes solution = both.get(both.size() - 1);
      double[][] powers = new double[lossy.size()][2];
      addNear(powers, solver, solution);
      ofVias.ifPresent(vias -> addFarOfVias(powers, vias, solution.unreduced(network)));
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
          powers[n][port] = 4 * (powers[n][port] + evaluate(form, solution, port));
        }
      }
      return powers;
    }

    private static void addFarOfVias(double[][] powers, ViaLoss vias, Amplitudes solution) {
      for (int port = 0; port < 2; port++) {
        int fed = port;
        List<double[]> amplitudes =
            IntStream.range(0, solution.amplitudes().size())
                .mapToObj(row -> solution.of(row, fed))
                .toList();
        for (int n = 0; n < powers.length; n++) {
          powers[n][port] += vias.ofFar(n, solution.frequency(), amplitudes);
        }
      }
    }

    private double evaluate(BlockMatrix form, Amplitudes solution, int port) {
      double sum = 0;
      for (int a = 0; a < planes.length; a++) {
        for (int b = a; b < planes.length && form.has(planes[a] - 1, planes[b] - 1); b++) {
          sum +=
              Complexes.form(
                      solution.of(rows[a], port),
                      form.block(planes[a] - 1, planes[b] - 1),
                      solution.of(rows[b], port))
                  .re();
        }
      }
      return sum;
    }

    private void addNear(double[][] powers, PointSolver solver, Amplitudes solution) {
      Assembler assembler = solver.assembler();
      double[] drives = solver.drives();
      Line line = new Line(chain, true);
      line.tune(assembler.frequency());
      Vector2 transverse = network.wave.transverse(assembler.frequency());
      Optional<ViaLines> viaLines = network.parts.vias().map(ViaSums::lines);
      viaLines.ifPresent(lines -> lines.tune(assembler.frequency()));
      for (int h = 0; h < network.near.size(); h++) {
        Vector2 harmonic = network.near.vectors().get(h);
        viaLines.ifPresent(lines -> lines.solve(harmonic));
        line.solve(harmonic.plus(transverse).length(), h == 0);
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
                    solution.of(rows[s], port)));
          }
          if (ofVias.isPresent()) {
            double[] currents = solution.of(network.rows(), port);
            ofVias.get().addSources(viaLines.orElseThrow(), pol, currents, sources);
            for (int n = 0; n < powers.length; n++) {
              powers[n][port] +=
                  ofVias.get().work(n, viaLines.orElseThrow(), pol, currents, sources);
            }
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
