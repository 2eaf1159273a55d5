package org.floquetry.circuit.internal.parts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.harmonics.FarBlocks;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.circuit.internal.screen.ViaReach;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The sums over all harmonics that join vias to each other and to the screens. Immutable.
 *
 * <p>Far harmonics are summed at the frequencies of {@link FarBlocks}, and interpolated. Those
 * beyond the {@link ViaReach} matter only to a via's own inductance, and become an integral over k.
 */
public final class ViaSums {
  /** Between the reach and this multiple of it, the sum gives way to the integral. */
  private static final double HANDOVER = 1.4;

  /** The integral ends at this |k| times the radius. Its outer half stands for the rest too. */
  private static final double LAST = 80;

  final ViaFunctions functions;
  final Wave wave;
  final NearHarmonics near;
  final FarBlocks band;
  private final double reach;

  /** By panel and node, k0 times the far sums. */
  private final List<List<ViaBlocks>> far;

  /**
   * The vias at one frequency.
   *
   * @param made by side, near harmonic and polarisation: {@link ViaLines#atFace} for the sources
   * @param felt by side and polarisation, the same for the tests of the (0,0) harmonic
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Border(ViaBlocks blocks, double[][][][] made, double[][][] felt) {}

  ViaSums(Layout layout, ViaFunctions functions, Wave wave, NearHarmonics near, FarBlocks band) {
    this.functions = functions;
    this.wave = wave;
    this.near = near;
    this.band = band;
    reach =
        ViaReach.of(
            layout, functions.screens.stream().map(Screen::basis).toList(), near.farStart());
    far =
        band.nodes().stream()
            .map(nodes -> Parallel.map(nodes.size(), n -> farAt(layout.cell(), nodes.node(n))))
            .toList();
  }

  private ViaSums(ViaSums full, List<Rows> bases) {
    functions = full.functions;
    wave = full.wave;
    near = full.near;
    band = full.band;
    reach = full.reach;
    far =
        full.far.stream()
            .map(all -> all.stream().map(own -> own.projected(bases)).toList())
            .toList();
  }

  /** The same for some combinations of each row's profiles. */
  ViaSums projected(List<Rows> bases) {
    return new ViaSums(this, bases);
  }

  /** The number of currents on the vias. */
  public int count() {
    return functions.currents.size();
  }

  /** The |G| beyond which the screens do not see them. */
  public double reach() {
    return reach;
  }

  /** Their lines, for one thread. */
  public ViaLines lines() {
    return new ViaLines(functions, wave, reach);
  }

  private ViaBlocks farAt(Cell cell, double frequency) {
    int[] sizes = functions.screens.stream().mapToInt(Screen::size).toArray();
    ViaBlocks sum = ViaBlocks.zeros(sizes, count());
    ViaLines lines = lines();
    lines.tune(frequency);
    forFarHarmonics(
        cell,
        wave.isNormal(),
        (harmonic, weight) -> {
          lines.solve(harmonic);
          lines.addCorner(sum.corner(), weight);
          IntStream.range(0, sizes.length)
              .forEach(s -> lines.addSides(sum, s, () -> lines.ratios(s)));
        });
    ViaBlocks scaled = ViaBlocks.zeros(sizes, count());
    double k0 = Vacuum.wavenumber(frequency);
    if (wave.isNormal()) {
      // The terms of −G are the transposes of those of G.
      scaled.add(k0, sum.transposed());
    }
    addIntegral(sum.corner(), lines, cell, wave.transverse(frequency));
    scaled.add(k0, sum);
    return scaled;
  }

  /** Visits the far harmonics, or one of each pair ±G, with their weight between two vias. */
  void forFarHarmonics(Cell cell, boolean paired, ObjDoubleConsumer<Vector2> visit) {
    cell.forHalfOfHarmonics(
        HANDOVER * reach,
        (gx, gy) -> {
          Vector2 harmonic = new Vector2(gx, gy);
          boolean isFar = gx * gx + gy * gy >= near.radius() * near.radius();
          for (int sign = 1; isFar && sign >= (paired ? 1 : -1); sign -= 2) {
            visit.accept(harmonic.times(sign), summed(harmonic.length()));
          }
        });
  }

  private double summed(double length) {
    return Taper.fade((length / reach - 1) / (HANDOVER - 1));
  }

  /** Four directions average a via's currents exactly. Between two posts the terms cancel. */
  private void addIntegral(double[][] corner, ViaLines lines, Cell cell, Vector2 transverse) {
    DoubleSummaryStatistics radii =
        functions.barrels.stream().mapToDouble(barrel -> barrel.via().radius()).summaryStatistics();
    double end = Math.max(LAST / radii.getMin(), 4 * reach);
    double[][] sum = new double[count()][2 * count()];
    for (double from = reach; from < end; ) {
      double step = Math.min(0.04 * from, 0.8 / radii.getMax());
      double k = from + step / 2;
      double share =
          (1 - summed(k)) * (1 + Math.max(0, Math.min(1, (from + step - end / 2) / step)));
      for (int quarter = 0; quarter < 4; quarter++) {
        Vector2 direction =
            new Vector2(Math.cos(quarter * Math.PI / 2), Math.sin(quarter * Math.PI / 2));

        lines.solveBare(direction.times(k).minus(transverse));
        lines.addCorner(sum, share * cell.area() * k * step / (8 * Math.PI));
      }
      from += step;
    }
    for (int v = 0; v < count(); v++) {
      for (int at = 0; at < 2 * count(); at++) {
        Vector2 apart =
            functions.currents.get(v).centre().minus(functions.currents.get(at / 2).centre());
        corner[v][at] += apart.length() < radii.getMin() ? sum[v][at] : 0;
      }
    }
  }

  /** The border at a frequency, given the near ratios of each row's profiles there. */
  public Border at(double frequency, ViaLines lines, List<Rows> ratios) {
    ViaBlocks blocks = ViaBlocks.zeros(ratios.stream().mapToInt(Rows::count).toArray(), count());
    int panel = band.panel(frequency);
    double[] weights = new double[far.get(panel).size()];
    band.nodes().get(panel).weights(frequency, weights);
    for (int n = 0; n < weights.length; n++) {
      blocks.add(weights[n] / Vacuum.wavenumber(frequency), far.get(panel).get(n));
    }
    Border border = new Border(blocks, new double[2][near.size()][2][], new double[2][2][]);
    lines.tune(frequency);
    for (int h = 0; h < near.size(); h++) {
      lines.solve(near.vectors().get(h));
      lines.addCorner(blocks.corner(), 1);
      for (int row = 0; row < ratios.size(); row++) {
        double[] runs = runs(ratios.get(row), h);
        lines.addSides(blocks, row, () -> runs);
      }
      for (int at = 0; at < 4; at++) {
        border.made[at / 2][h][at % 2] = lines.atFace(at / 2, at % 2, false);
        if (h == 0) {
          border.felt[at / 2][at % 2] = lines.atFace(at / 2, at % 2, true);
        }
      }
    }
    return border;
  }

  private double[] runs(Rows ratios, int harmonic) {
    double[] runs = new double[4 * ratios.count()];
    Arrays.setAll(
        runs,
        at -> {
          int run = at / ratios.count();
          return ratios
              .data()[
              at % ratios.count() * ratios.stride() + near.slot(run / 2, harmonic) + run % 2];
        });
    return runs;
  }
}
