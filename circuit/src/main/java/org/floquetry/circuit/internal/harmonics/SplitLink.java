package org.floquetry.circuit.internal.harmonics;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Split;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.fft.internal.space.PiecePair;
import org.floquetry.fft.internal.space.ShortRangeKernel;

/**
 * A {@link FarLink} between meshed screens, split as in Ewald's method: its short-range part is
 * integrated in space, and the rest is summed over harmonics.
 *
 * <p>At large |k| the two lines of a harmonic act as a kernel Ψ(k) between currents and a kernel
 * Φ(k) between charges, as in the mixed-potential integral equation. Each is fitted there by a few
 * {@link ShortRangeKernel}s, which {@link ShortRangeSum} integrates over the meshes themselves.
 * What the fit leaves of each line dies out within a few hundred harmonics, however fine the
 * features are. The end of the kernel holds the sheet's own impedance, which acts in space alone.
 *
 * <p>Between a patch and an aperture each line has a sum of its own, between the charge of one
 * screen and the curl of the other. So loops on the two never couple, not even by rounding, which
 * would give false resonances at low frequencies.
 */
public final class SplitLink implements FarLink {
  /**
   * The share of a line that the spectral sum may leave out, for a link with no kernels. Each
   * kernel halves it, as it halves the thickness of a film across which the sums cancel.
   */
  private static final double LEFT_OUT = 1e-4;

  private static final Memo<Sampled, Blocks> KEPT = Memo.ofPassing(0.1, SplitLink::bytes);

  private final int first;
  private final int second;
  private final Moments.Pair pair;
  private final double range;
  private final int kernels;
  private final int nodes;

  /** For each short-range kernel, its amplitude for a unit value at each node. */
  private final double[][] fit;

  private final boolean unlike;

  /** One sum or, for unlike screens, that of the TM line and that of the TE line. */
  private final List<ShortRangeSum> inSpace;

  /**
   * The amplitudes of the short-range kernels in Φ and in Ψ, and the impedance of each element or
   * of all.
   */
  record Amplitudes(List<Phasor> charge, List<Phasor> current, List<Phasor> sheets) {
    Phasor sheet(Adaptation.Meshed.Piece piece) {
      return sheets.get(sheets.size() == 1 ? 0 : piece.element());
    }
  }

  /** All that the blocks under one tilt depend on. */
  private record Sampled(Moments.Key pair, boolean own, List<DoubleBuffer> lines) {}

  SplitLink(int first, int second, Screen a, Screen b, FarHarmonics.Range far) {
    this.first = first;
    this.second = second;
    Split split = a.split().orElseThrow();
    range = split.range() * a.key().unshifted().largestScale();
    kernels = split.kernels();
    double end = ShortRangeKernel.SETTLED / range;
    pair =
        new Moments.Pair(
            a, b, a.sheet().cell(), b.shift().minus(a.shift()), 0, Double.POSITIVE_INFINITY, end);
    nodes = far.octaves(Math.scalb(end, kernels + 1)) * FarHarmonics.OCTAVE.size();
    unlike = a.sheet().aperture() != b.sheet().aperture();
    fit = leastSquares(far);
    boolean swapped = unlike && a.sheet().aperture();
    ShortRangeSum sum = new ShortRangeSum(pair, first == second, swapped, pair.cell());
    inSpace =
        unlike ? List.of(sum, new ShortRangeSum(pair, false, !swapped, pair.cell())) : List.of(sum);
  }

  /**
   * The fit counts from where the spectral sum ends, and a little below to keep it tame there. Its
   * weight falls slowly with |k|, as the energy of a narrow trace does.
   */
  private double[][] leastSquares(FarHarmonics.Range far) {
    DMatrixRMaj values = new DMatrixRMaj(nodes, kernels);
    double[] weights = new double[nodes];
    for (int n = 0; n < nodes; n++) {
      double x = far.node(n) / pair.end();
      double place = FarHarmonics.OCTAVE.node(n % FarHarmonics.OCTAVE.size());
      double spacing = Math.sqrt(place * (1 - place));
      weights[n] =
          (1 - Taper.fade((x - 0.7) / 0.3))
              * Math.sqrt(spacing / Math.sqrt(x))
              * (unlike ? far.node(n) : 1);
      for (int m = 0; m < kernels; m++) {
        values.set(
            n,
            m,
            weights[n]
                * far.node(n)
                * ShortRangeKernel.spectrum(far.node(n), Math.scalb(range, -m)));
      }
    }
    DMatrixRMaj inverse = new DMatrixRMaj(kernels, nodes);
    CommonOps_DDRM.solve(values, CommonOps_DDRM.diag(weights), inverse);
    return inverse.get2DData();
  }

  @Override
  public int first() {
    return first;
  }

  @Override
  public int second() {
    return second;
  }

  @Override
  public Moments.Pair pair() {
    return pair;
  }

  /** The amplitudes that one of the sums in space takes. */
  private Amplitudes ofSum(int sum, Amplitudes all) {
    if (!unlike) {
      return all;
    }
    // J · (z × M) = −M · (z × J).
    List<Phasor> charge =
        sum == 0 ? all.charge : all.current.stream().map(value -> value.times(-1)).toList();
    return new Amplitudes(charge, Collections.nCopies(kernels, new Phasor(0, 0)), all.sheets);
  }

  /** Adds the fields of the part in space, as {@link ShortRangeSum#addFields} does. */
  public void addFields(
      List<PerTriangle> fields,
      boolean onFirst,
      List<PerTriangle> sources,
      FarHarmonics.Range far,
      double[] kernel) {
    for (int sum = 0; sum < inSpace.size(); sum++) {
      inSpace
          .get(sum)
          .addFields(
              fields, onFirst, sources, ofSum(sum, amplitudes(far, kernel)), far.transverse());
    }
  }

  @Override
  public FarHarmonics.Range range(FarHarmonics.Range ofStack) {
    return ofStack;
  }

  @Override
  public int nodes(FarHarmonics.Range ofStack) {
    return nodes;
  }

  @Override
  public List<Sample> samples(FarHarmonics.Range far) {
    return IntStream.range(0, nodes)
        .mapToObj(
            n ->
                new Sample(
                    n,
                    far.node(n),
                    1 / pair.scale(LayerLine.TE, far.node(n)),
                    1 / pair.scale(LayerLine.TM, far.node(n))))
        .toList();
  }

  @Override
  public double[] sheetKernel(FarHarmonics.Range far, List<Phasor> sheets) {
    double[] kernel = new double[4 * (nodes + sheets.size())];
    for (int e = 0; e < sheets.size(); e++) {
      kernel[4 * (nodes + e)] = sheets.get(e).re();
      kernel[4 * (nodes + e) + 1] = sheets.get(e).im();
    }
    return kernel;
  }

  @Override
  public double[] energyKernel(FarHarmonics.Range far, double k0) {
    double[] kernel = new double[4 * (nodes + 1)];
    for (int at = 0; at < 4 * nodes; at += 2) {
      kernel[at] = pair.first().seesCharge(at / 2 % 2) ? 1 / k0 : k0;
    }
    return kernel;
  }

  /** The line that couples to charge: that of the patch, if there is one. */
  private int chargeLine() {
    return pair.first().sheet().aperture() && pair.second().sheet().aperture()
        ? LayerLine.TE
        : LayerLine.TM;
  }

  /**
   * Ψ is the line of circulation, and Φ is what the line of charge adds to it, over k². Between
   * unlike screens, each is its own line over k².
   */
  private Amplitudes amplitudes(FarHarmonics.Range far, double[] kernel) {
    int line = chargeLine();
    double[][] targets = new double[nodes][4];
    for (int n = 0; n < nodes; n++) {
      double k = far.node(n);
      for (int part = 0; part < 2; part++) {
        double circling = kernel[4 * n + 2 * (1 - line) + part] * pair.scale(1 - line, k);
        targets[n][part] =
            (kernel[4 * n + 2 * line + part] * pair.scale(line, k) - (unlike ? 0 : circling)) / k;
        targets[n][2 + part] = unlike ? circling / k : circling * k;
      }
    }
    double[][] solved = Dense.product(fit, targets);
    return new Amplitudes(
        Arrays.stream(solved).map(row -> new Phasor(row[0], row[1])).toList(),
        Arrays.stream(solved).map(row -> new Phasor(row[2], row[3])).toList(),
        IntStream.range(nodes, kernel.length / 4)
            .mapToObj(n -> new Phasor(kernel[4 * n], kernel[4 * n + 1]))
            .toList());
  }

  @Override
  public Weights weights(FarHarmonics.Range far, double[] kernel) {
    Amplitudes amplitudes = amplitudes(far, kernel);
    Vector2 offset = pair.first().offset(far.transverse());
    int charge = 2 * chargeLine();
    return (harmonic, out) -> {
      Arrays.fill(out, 0);
      if (harmonic.dot(harmonic) >= pair.end() * pair.end()) {
        return;
      }
      double k = harmonic.plus(far.transverse()).length();
      if (!far.isNear(harmonic)) {
        interpolate(far, kernel, k, out);
      }
      // In space the kernels act on the envelopes, so they are taken at the envelopes' wave vector.
      double own = harmonic.plus(offset).length();
      for (int m = 0; m < kernels; m++) {
        double spectrum = ShortRangeKernel.spectrum(own, Math.scalb(range, -m));
        Phasor circling = amplitudes.current.get(m).times(unlike ? k * k : 1);
        Phasor charged = amplitudes.charge.get(m).times(k * k).plus(circling.times(unlike ? 0 : 1));
        out[2 - charge] -= spectrum * circling.re();
        out[3 - charge] -= spectrum * circling.im();
        out[charge] -= spectrum * charged.re();
        out[charge + 1] -= spectrum * charged.im();
      }
    };
  }

  @Override
  public Blocks blocks(Tilts tilts, List<double[]> lines) {
    if (tilts.isNormal()) {
      return blocks(tilts.ofStack(), lines);
    }
    if (tilts.repaysSamples()) {
      return interpolated(tilts.halfOfSamples(), lines);
    }
    List<Blocks> each =
        Parallel.map(
            lines.size(), n -> blocks(tilts.at(tilts.along()[n]), lines.subList(n, n + 1)));
    return new Blocks(
        each.stream().flatMap(own -> own.upper().stream()).toList(),
        each.stream().flatMap(own -> own.lower().stream()).toList());
  }

  /**
   * Under several waves, the blocks are found at a few tilts, which all those waves share. By
   * reciprocity, the opposite tilt has the transposed matrix.
   */
  private Blocks interpolated(List<Tilts.Sample> samples, List<double[]> lines) {
    List<Blocks> sampled = Parallel.map(samples, sample -> blocks(sample.range(), lines));
    Blocks sum = Blocks.zeros(pair, lines.size(), first != second);
    for (int n = 0; n < lines.size(); n++) {
      for (int side = 0; side < (first == second ? 1 : 2); side++) {
        double[] block = sum.side(side).get(n);
        double[] opposite = new double[block.length];
        for (int s = 0; s < samples.size(); s++) {
          Products.addScaled(block, samples.get(s).own()[n], sampled.get(s).side(side).get(n));
          Products.addScaled(
              opposite, samples.get(s).opposite()[n], sampled.get(s).side(1 - side).get(n));
        }
        Complexes.addTransposed(block, (side == 0 ? pair.first() : pair.second()).size(), opposite);
      }
    }
    return sum;
  }

  private static long bytes(Blocks blocks) {
    return 8L * (blocks.upper().size() + blocks.lower().size()) * blocks.upper().get(0).length;
  }

  /** They are kept, as a change of design leaves most links as they were. */
  private Blocks blocks(FarHarmonics.Range far, List<double[]> lines) {
    Sampled key =
        new Sampled(
            pair.key(far), first == second, lines.stream().map(DoubleBuffer::wrap).toList());
    return KEPT.get(key, () -> summed(far, lines));
  }

  private Blocks summed(FarHarmonics.Range far, List<double[]> lines) {
    boolean twoSided = !far.isPaired() && first != second;
    List<Weights> weights = lines.stream().map(kernel -> weights(far, kernel)).toList();
    // Two threads gain more from different work than from sharing each loop.
    Parallel.Both<Blocks, List<List<PiecePair.Sums>>> both =
        Parallel.both(
            () ->
                new HarmonicSum(pair, far.in(pair.cell()), weights, Math.scalb(LEFT_OUT, -kernels))
                    .blocks(twoSided),
            () -> inSpace.stream().map(sum -> sum.reactions(far.transverse())).toList());
    Blocks blocks = both.first();
    Parallel.forEach(
        lines.size(),
        n -> {
          Amplitudes amplitudes = amplitudes(far, lines.get(n));
          for (int s = 0; s < inSpace.size(); s++) {
            inSpace
                .get(s)
                .addTo(
                    blocks.upper().get(n),
                    twoSided ? blocks.lower().get(n) : new double[0],
                    both.second().get(s),
                    ofSum(s, amplitudes),
                    far.transverse());
          }
        });
    return blocks;
  }
}
