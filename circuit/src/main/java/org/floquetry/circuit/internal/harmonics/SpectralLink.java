package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.circuit.internal.screen.Wavenumbers;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;

/**
 * A {@link FarLink} that is summed in the spectrum alone, through its {@link Moments}. The end of
 * its kernel is the mean line of the harmonics beyond its {@link Taper}.
 *
 * <p>If an element stands clear of its periodic copies, the sum that couples it to itself is split
 * in two. The outer part, at large |k|, comes from fields too short in range to reach the copies,
 * so by Poisson's formula it is an integral over k that knows nothing of the lattice, the incidence
 * or the element's turn. That part is summed once, in the element's own frame, on the smallest
 * lattice that holds the element.
 *
 * @param apart the harmonics of such an outer part
 * @param scale the size of the screen over its size in the sum
 * @param factor the density of the true harmonics over that of the summed ones
 */
record SpectralLink(
    int first,
    int second,
    Moments.Pair pair,
    Optional<FarHarmonics.Range> apart,
    double scale,
    double factor)
    implements FarLink {
  private static final double[][] REMAINDER = Taper.remainderRule();

  /** The split's width in k times the gap. Copies then interact by about 1e-5 in the outer part. */
  private static final double CLEARANCE = 16;

  static SpectralLink between(int first, int second, Screen a, Screen b, Cell cell, double end) {
    Moments.Pair pair =
        new Moments.Pair(a, b, cell, b.shift().minus(a.shift()), 0, Double.POSITIVE_INFINITY, end);
    return new SpectralLink(first, second, pair, Optional.empty(), 1, 1);
  }

  /** The one or two parts of a screen's own sum. */
  static List<SpectralLink> own(int plane, Screen screen, FarHarmonics.Range range) {
    Placement placement = screen.key().unshifted();
    double scale = placement.largestScale();
    Placement frame =
        placement.isSimilarity() ? Placement.IDENTITY : placement.scaled(1 / scale, 1 / scale);
    Basis.Room room = screen.basis().room();
    double gap =
        frame.smallestScale() * Math.min(room.gap(), Math.max(room.width(), room.height()) / 2);
    double split = Wavenumbers.roundUp(Math.max(CLEARANCE / gap, range.start() * scale), 2);
    // Rounding makes the radius equal for every uniform scale, so that they share the outer part.
    double radius = (float) (screen.radius() * scale);
    if (!(2 * split < 0.7 * radius)) {
      return List.of(between(plane, plane, screen, screen, screen.sheet().cell(), screen.radius()));
    }
    double width = Math.abs(frame.xx()) * room.width() + Math.abs(frame.xy()) * room.height();
    double height = Math.abs(frame.yx()) * room.width() + Math.abs(frame.yy()) * room.height();
    Cell cell =
        new Cell(
            List.of(
                new Vector2(width + CLEARANCE / split, 0),
                new Vector2(0, height + CLEARANCE / split)));
    Screen alone = screen.placed(frame, radius);
    return List.of(
        new SpectralLink(
            plane,
            plane,
            new Moments.Pair(
                screen,
                screen,
                screen.sheet().cell(),
                Vector2.ZERO,
                0,
                split / scale,
                2 * split / scale),
            Optional.empty(),
            1,
            1),
        new SpectralLink(
            plane,
            plane,
            new Moments.Pair(
                alone, alone, cell, Vector2.ZERO, split, Double.POSITIVE_INFINITY, radius),
            Optional.of(new FarHarmonics.Range(cell, split, split, Vector2.ZERO)),
            scale,
            screen.sheet().cell().area() / (scale * scale * cell.area())));
  }

  @Override
  public FarHarmonics.Range range(FarHarmonics.Range ofStack) {
    return apart.orElse(ofStack);
  }

  @Override
  public int nodes(FarHarmonics.Range ofStack) {
    return range(ofStack).octaves(pair.end()) * FarHarmonics.OCTAVE.size();
  }

  /** Where its taper ends, in the frame of the sum. */
  private double radius() {
    return Math.min(pair.first().radius(), pair.second().radius());
  }

  /** The factor on a line's H that goes with the moments, at a |k| in the frame of the sum. */
  private double weight(int polarisation, double k) {
    return factor / pair.scale(polarisation, k);
  }

  @Override
  public List<Sample> samples(FarHarmonics.Range ofStack) {
    List<Sample> samples = new ArrayList<>();
    int nodes = nodes(ofStack);
    for (int m = 0; m < nodes; m++) {
      samples.add(sample(m, range(ofStack).node(m), 1));
    }
    for (int r = 0; r < REMAINDER.length && pair.end() > Taper.START * radius(); r++) {
      samples.add(sample(nodes, REMAINDER[r][0] * radius(), REMAINDER[r][1]));
    }
    return samples;
  }

  private Sample sample(int node, double k, double share) {
    return new Sample(
        node, k / scale, share * weight(LayerLine.TE, k), share * weight(LayerLine.TM, k));
  }

  @Override
  public double[] sheetKernel(FarHarmonics.Range ofStack, List<Phasor> sheets) {
    // Elements of different metals are always meshed.
    Phasor sheet = sheets.get(0);
    int nodes = nodes(ofStack);
    double[] kernel = new double[4 * (nodes + 1)];
    for (int m = 0; m <= nodes && sheet.abs() > 0; m++) {
      // The current on a lossy sheet has no singularity, so its loss has no slow remainder.
      double k = m < nodes ? range(ofStack).node(m) : Taper.MIDDLE * radius();
      for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
        kernel[4 * m + 2 * pol] = weight(pol, k) * sheet.re();
        kernel[4 * m + 2 * pol + 1] = weight(pol, k) * sheet.im();
      }
    }
    return kernel;
  }

  @Override
  public double[] energyKernel(FarHarmonics.Range ofStack, double k0) {
    double[] kernel = new double[4 * (nodes(ofStack) + 1)];
    for (int at = 0; at < kernel.length; at += 2) {
      kernel[at] = factor * (pair.first().seesCharge(at / 2 % 2) ? 1 / (k0 * scale) : k0 * scale);
    }
    return kernel;
  }

  @Override
  public Blocks blocks(Tilts tilts, List<double[]> kernels) {
    Blocks blocks = Blocks.zeros(pair, kernels.size(), !tilts.isNormal() && first != second);
    if (apart.isPresent() || tilts.isNormal()) {
      Moments.of(pair, range(tilts.ofStack())).addTo(blocks, 0, kernels);
    } else if (tilts.samples().isPresent()) {
      List<Tilts.Sample> samples = tilts.halfOfSamples();
      List<Moments> moments = Parallel.map(samples, sample -> Moments.of(pair, sample.range()));
      Moments.addInterpolated(blocks, moments, samples, kernels);
    } else {
      for (int n = 0; n < kernels.size(); n++) {
        Moments.of(pair, tilts.at(tilts.along()[n])).addTo(blocks, n, kernels.subList(n, n + 1));
      }
    }
    return blocks;
  }

  @Override
  public Weights weights(FarHarmonics.Range ofStack, double[] kernel) {
    return (harmonic, out) -> {
      double k = harmonic.plus(ofStack.transverse()).length();
      Arrays.fill(out, 0);
      if (!ofStack.isNear(harmonic) && k < pair.end()) {
        interpolate(ofStack, kernel, k, out);
        double standIn = Taper.standIn(k / radius()) / Math.max(Taper.weight(k / radius()), 1e-300);
        double taper = pair.taper(k);
        for (int part = 0; part < 4; part++) {
          double remainder = kernel[kernel.length - 4 + part] * pair.scale(part / 2, k);
          out[part] = taper * ((1 - standIn) * out[part] + standIn * remainder);
        }
      }
    };
  }
}
