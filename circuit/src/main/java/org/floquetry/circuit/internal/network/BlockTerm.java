package org.floquetry.circuit.internal.network;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.model.BlockTable;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.PlacedBlock;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.fft.DesignException;

/**
 * What a full-wave block adds to a network's matrix. The unknowns of the joints on both sides of
 * its middle layer are the voltages there. So it adds its own admittance matrix for the (0,0)
 * waves, and takes away that of the layer.
 */
final class BlockTerm {
  private static final Phasor ONE = new Phasor(1, 0);

  private final PlacedBlock block;
  private final BlockTable table;
  private final Network network;

  /** The row of the front joint. That of the back one follows it. */
  private final int row;

  BlockTerm(PlacedBlock block, int row, Network network) {
    this.block = block;
    this.row = row;
    this.network = network;
    table = block.data().table(network.wave);
  }

  /** Adds it, given the turn ratios of each row. Ports count 2 × side + polarisation. */
  void addTo(BlockMatrix matrix, double frequency, IntFunction<Rows> ratios) {
    ZMatrixRMaj admittance = admittance(frequency);
    for (int out = 0; out < 4; out++) {
      for (int in = 0; in < 4; in++) {
        Phasor value = Bordered.entry(admittance, out, in);
        double[] left = voltages(ratios.apply(row + out / 2), out % 2);
        double[] right = voltages(ratios.apply(row + in / 2), in % 2);
        double[] entries = matrix.block(row + out / 2, row + in / 2);
        for (int at = 0; at < left.length * right.length; at++) {
          double product = left[at / right.length] * right[at % right.length];
          entries[2 * at] += product * value.re();
          entries[2 * at + 1] += product * value.im();
        }
      }
    }
  }

  /** The voltage that each profile of a joint puts on a (0,0) line. It is real. */
  private double[] voltages(Rows ratios, int pol) {
    return IntStream.range(0, ratios.count())
        .mapToDouble(p -> ratios.data()[p * ratios.stride() + network.near.slot(pol, 0)])
        .toArray();
  }

  private ZMatrixRMaj admittance(double frequency) {
    double square = network.wave.slope() * network.wave.slope();
    Phasor[] waves = new Phasor[4];
    Phasor[] delays = new Phasor[4];
    for (int port = 0; port < 4; port++) {
      LayerLine line =
          LayerLine.of(port < 2 ? block.data().front() : block.data().back(), frequency);
      waves[port] = line.admittance(port % 2, square);
      delays[port] =
          line.propagation(port % 2, square)
              .times(-Vacuum.wavenumber(frequency) * block.depth())
              .exp();
    }
    // With the outer layers taken off S, Y = √Yw (2 (1 + S)⁻¹ − 1) √Yw for wave admittances Yw.
    ZMatrixRMaj matrix = table.at(frequency);
    update(
        matrix,
        (out, in) ->
            Bordered.entry(matrix, out, in)
                .over(delays[out].times(delays[in]))
                .plus(identity(out, in)));
    if (!CommonOps_ZDRM.invert(matrix)) {
      throw new DesignException(
          block.data().name()
              + ": Its data are singular at "
              + Words.ghz(frequency)
              + ". Move that frequency a little.");
    }
    update(
        matrix,
        (out, in) ->
            Bordered.entry(matrix, out, in)
                .times(2)
                .minus(identity(out, in))
                .times(waves[out].times(waves[in]).sqrt())
                .minus(
                    out % 2 == in % 2
                        ? ofLayer(waves[in % 2], delays[in % 2], out.equals(in))
                        : new Phasor(0, 0)));
    return matrix;
  }

  /** Y coth γd at one end of a line, and −Y / sinh γd between its ends. */
  private static Phasor ofLayer(Phasor wave, Phasor delay, boolean sameEnd) {
    Phasor twice = delay.times(delay);
    return wave.times(sameEnd ? ONE.plus(twice) : delay.times(-2)).over(ONE.minus(twice));
  }

  private static Phasor identity(int row, int column) {
    return ONE.times(row == column ? 1 : 0);
  }

  private static void update(ZMatrixRMaj matrix, BiFunction<Integer, Integer, Phasor> entry) {
    for (int at = 0; at < 16; at++) {
      Phasor value = entry.apply(at / 4, at % 4);
      matrix.set(at / 4, at % 4, value.re(), value.im());
    }
  }
}
