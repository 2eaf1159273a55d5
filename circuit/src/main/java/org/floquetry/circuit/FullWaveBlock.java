package org.floquetry.circuit;

import java.util.List;
import java.util.stream.Stream;
import org.floquetry.circuit.internal.model.BlockData;
import org.floquetry.circuit.internal.model.BlockTable;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * A part of a stack that another solver or a measurement has given as the scattering matrix of its
 * (0,0) waves. It is interpolated in frequency, and needs data for each angle. Immutable.
 */
public final class FullWaveBlock {
  private final BlockData data;

  private FullWaveBlock(BlockData data) {
    this.data = data;
  }

  /**
   * A block with no data yet.
   *
   * @param name what errors and warnings call it
   * @param front the lossless medium whose waves its front ports are
   * @param back the same behind
   */
  public static FullWaveBlock between(String name, Medium front, Medium back) {
    for (Medium medium : List.of(front, back)) {
      medium.internal().requirePlain("The medium of a block's ports");
      Checks.require(
          medium.isLossless(),
          "The medium of a block's ports is lossy. Put its reference planes in a lossless one.");
    }
    return new FullWaveBlock(new BlockData(name, front, back, 0, List.of()));
  }

  /**
   * This block with its data for one more direction.
   *
   * @param incidence in the block's own front medium
   * @param hertz rising
   * @param matrices by frequency, port out and port in, in the order of {@link Port} and with the
   *     conventions of {@link Response#s(int, Port, Port)}
   */
  public FullWaveBlock with(Incidence incidence, double[] hertz, Phasor[][][] matrices) {
    return new FullWaveBlock(
        new BlockData(
            data.name(),
            data.front(),
            data.back(),
            data.margin(),
            Stream.concat(
                    data.tables().stream(), Stream.of(new BlockTable(incidence, hertz, matrices)))
                .toList()));
  }

  /**
   * This block, known to be plain for a depth behind both reference planes. That only moves the
   * distance at which a neighbour gets a warning.
   */
  public FullWaveBlock withMargin(double metres) {
    return new FullWaveBlock(
        new BlockData(
            data.name(),
            data.front(),
            data.back(),
            metres == 0 ? 0 : Checks.length("margin", metres),
            data.tables()));
  }

  /** The link to Floquetry's other modules. It is no part of the API, and may change. */
  public BlockData internal() {
    return data;
  }
}
