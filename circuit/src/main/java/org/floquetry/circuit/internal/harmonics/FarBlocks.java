package org.floquetry.circuit.internal.harmonics;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.numeric.Chebyshev;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Congruences;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The far harmonics' share of the network's matrix, at any frequency of a band. Immutable.
 *
 * <p>The papers replace it by one inductor and one capacitor (Rodríguez-Berral et al. 2015, eqs.
 * (46) to (51)). Here it is interpolated in frequency instead.
 */
public final class FarBlocks implements SummedPart {
  /** The relative step of frequency over which a slope is taken. */
  private static final double STEP = 1e-5;

  private final List<FarLink> links;
  private final List<FrequencyPanel> panels;

  /** The tilt at one frequency, whose moments are already known. */
  private final Tilts known;

  /** By panel and link. Like screens among like layers share one. */
  private final List<List<Block>> blocks;

  /** A block at each node of a panel, above the diagonal and, if it differs, below. */
  @SuppressWarnings("ArrayRecordComponent") // Compared by identity.
  private record Block(double[][] upper, double[][] lower) {
    Block(Stream<double[]> upper, Stream<double[]> lower) {
      this(upper.toArray(double[][]::new), lower.toArray(double[][]::new));
    }
  }

  private record Likeness(Moments.Key moments, boolean diagonal, FloatBuffer kernel) {}

  private record Projection(Rows left, Rows right) {}

  private FarBlocks(
      List<FarLink> links, List<FrequencyPanel> panels, Tilts known, List<List<Block>> blocks) {
    this.known = known;
    this.links = links;
    this.panels = panels;
    this.blocks = blocks;
  }

  public static FarBlocks of(
      FarKernel kernel, Cell cell, NearHarmonics near, Wave wave, double[] frequencies) {

    List<FrequencyPanel> panels =
        FrequencyPanel.covering(
            frequencies, kernel, wave.transverse(1).length() * cell.longestPeriod());
    return of(panels, kernel, cell, near, wave, frequencies);
  }

  /** The sums of another kernel, which is as smooth as this one, at the same frequencies. */
  public FarBlocks with(
      FarKernel kernel, Cell cell, NearHarmonics near, Wave wave, double[] frequencies) {
    return of(
        panels.stream().map(panel -> panel.with(kernel)).toList(),
        kernel,
        cell,
        near,
        wave,
        frequencies);
  }

  private static FarBlocks of(
      List<FrequencyPanel> panels,
      FarKernel kernel,
      Cell cell,
      NearHarmonics near,
      Wave wave,
      double[] frequencies) {
    int nodes = panels.stream().mapToInt(panel -> panel.nodes().size()).sum();
    List<Tilts> tilts =
        panels.stream()
            .map(
                panel ->
                    Tilts.of(
                        near.farRange(cell, Vector2.ZERO),
                        wave,
                        panel.nodes(),
                        frequencies[frequencies.length - 1],
                        nodes))
            .toList();
    List<FarLink> links = kernel.links();
    List<List<Block>> blocks = new ArrayList<>();
    for (FrequencyPanel panel : panels) {
      Map<Likeness, Integer> firstOfKind = new HashMap<>();
      int[] model = new int[links.size()];
      for (int l = 0; l < model.length; l++) {
        FarLink link = links.get(l);
        Moments.Key key = link.pair().key(link.range(near.farRange(cell, Vector2.ZERO)));
        Likeness likeness = new Likeness(key, link.first() == link.second(), fingerprint(panel, l));
        firstOfKind.putIfAbsent(likeness, l);
        model[l] = firstOfKind.getOrDefault(likeness, l);
      }
      Tilts own = tilts.get(blocks.size());
      List<Optional<FarLink.Blocks>> sums =
          Parallel.map(
              model.length,
              l ->
                  model[l] == l
                      ? Optional.of(
                          links
                              .get(l)
                              .blocks(own, panel.kernels().stream().map(all -> all[l]).toList()))
                      : Optional.empty());
      List<Block> shared = new ArrayList<>();
      for (int l = 0; l < model.length; l++) {
        int first = model[l];
        shared.add(
            sums.get(l)
                .map(sum -> new Block(sum.upper().stream(), sum.lower().stream()))
                .orElseGet(() -> shared.get(first)));
      }
      blocks.add(shared);
    }
    return new FarBlocks(links, panels, tilts.get(tilts.size() - 1).known(), blocks);
  }

  private static FloatBuffer fingerprint(FrequencyPanel panel, int link) {
    FloatBuffer values =
        FloatBuffer.allocate(panel.nodes().size() * panel.kernels().get(0)[link].length);
    for (double[][] kernels : panel.kernels()) {
      for (double value : kernels[link]) {
        values.put((float) value + 0f);
      }
    }
    return values.flip();
  }

  @Override
  public void widen(int[] lastColumns) {
    links.forEach(
        link ->
            lastColumns[link.first() - 1] =
                Math.max(lastColumns[link.first() - 1], link.second() - 1));
  }

  /** Adds the electric and magnetic energy that a plane's far harmonics store in free space. */
  public void addEnergy(int plane, double k0, double[] energy) {
    for (FarLink link : links) {
      if (link.first() == plane && link.second() == plane) {
        double[] block =
            link.blocks(known, List.of(link.energyKernel(known.ofStack(), k0))).upper().get(0);
        for (int at = 0; at < energy.length; at++) {
          energy[at] += block[2 * at];
        }
      }
    }
  }

  /** The frequencies at which the far harmonics are summed, for each part of the band. */
  public List<Chebyshev> nodes() {
    return panels.stream().map(FrequencyPanel::nodes).toList();
  }

  @Override
  public boolean spans(double from, double to) {
    return panel(from) == panel(to);
  }

  /** The index of the part of the band that serves a frequency. */
  public int panel(double frequency) {
    int index = 0;
    while (index + 1 < panels.size()
        && 2 * frequency > panels.get(index).to() + panels.get(index + 1).from()) {
      index++;
    }
    return index;
  }

  @Override
  public boolean isContinuous() {
    return panels.stream().allMatch(panel -> panel.nodes().size() > 1);
  }

  /** The weights of a panel's nodes at a frequency. */
  private double[] weights(int panel, double frequency) {
    double[] weights = new double[panels.get(panel).nodes().size()];
    panels.get(panel).nodes().weights(frequency, weights);
    Dense.scale(weights, 1 / Vacuum.wavenumber(frequency));
    return weights;
  }

  /** The change of a row's own block, of some size, for each unit of ln f. */
  public double[] slope(int row, int size, double frequency) {
    int index = panel(frequency);
    double[] weights = weights(index, frequency * (1 + STEP));
    Products.addScaled(weights, -1, weights(index, frequency));
    Dense.scale(weights, 1 / STEP);
    double[] slope = new double[2 * size * size];
    for (int l = 0; l < links.size(); l++) {
      if (links.get(l).first() == row + 1 && links.get(l).second() == row + 1) {
        Dense.addRows(slope, weights, blocks.get(index).get(l).upper);
      }
    }
    return slope;
  }

  @Override
  public void addTo(BlockMatrix matrix, double frequency) {
    int index = panel(frequency);
    double[] weights = weights(index, frequency);
    for (int l = 0; l < links.size(); l++) {
      int row = links.get(l).first() - 1;
      int column = links.get(l).second() - 1;
      Block block = blocks.get(index).get(l);
      Dense.addRows(matrix.block(row, column), weights, block.upper);
      if (block.lower.length > 0) {
        Dense.addRows(matrix.block(column, row), weights, block.lower);
      }
    }
  }

  /** A block on or above the diagonal. */
  public record Place(int row, int column) {}

  /** Those that it adds to. */
  public List<Place> places() {
    return links.stream()
        .map(link -> new Place(link.first() - 1, link.second() - 1))
        .distinct()
        .toList();
  }

  /** Some of its links alone. */
  public FarBlocks only(Predicate<FarLink> wanted) {
    int[] own = IntStream.range(0, links.size()).filter(l -> wanted.test(links.get(l))).toArray();
    return new FarBlocks(
        Arrays.stream(own).mapToObj(links::get).toList(),
        panels,
        known,
        blocks.stream().map(all -> Arrays.stream(own).mapToObj(all::get).toList()).toList());
  }

  @Override
  public FarBlocks projected(List<Rows> bases) {
    List<List<Block>> projected = new ArrayList<>();
    for (List<Block> full : blocks) {
      IdentityHashMap<Block, Map<Projection, Integer>> seen = new IdentityHashMap<>();
      int[] model = new int[links.size()];
      List<Projection> sides = new ArrayList<>();
      for (int l = 0; l < model.length; l++) {
        FarLink link = links.get(l);
        sides.add(new Projection(bases.get(link.first() - 1), bases.get(link.second() - 1)));
        Map<Projection, Integer> alike = seen.computeIfAbsent(full.get(l), b -> new HashMap<>());
        alike.putIfAbsent(sides.get(l), l);
        model[l] = alike.getOrDefault(sides.get(l), l);
      }
      List<Block> own =
          Parallel.map(
              model.length, l -> model[l] == l ? project(full.get(l), sides.get(l)) : full.get(l));
      for (int l = 0; l < model.length; l++) {
        own.set(l, own.get(model[l]));
      }
      projected.add(own);
    }
    return new FarBlocks(links, panels, known, projected);
  }

  private static Block project(Block block, Projection sides) {
    return new Block(
        Congruences.of(block.upper, sides.left, sides.right),
        Congruences.of(block.lower, sides.right, sides.left));
  }
}
