package org.floquetry.fft.internal.spectrum;

import java.util.Arrays;
import java.util.List;

/** The spectra of several pieces of one screen, as one set. */
public record JoinedSpectra(List<Part> parts, int count) implements Spectra {
  /** The spectra of one piece, and where they go. */
  public record Part(Spectra spectra, Numbering numbering) {}

  /**
   * How the profiles of a piece enter those of its screen: profile p of the piece, times
   * weights[p], is added to profile indices[p] of the screen.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Numbering(int[] indices, double[] weights) {}

  @Override
  public Evaluator evaluator() {
    List<Evaluator> evaluators = parts.stream().map(part -> part.spectra.evaluator()).toList();
    List<double[]> work = parts.stream().map(part -> new double[4 * part.spectra.count()]).toList();
    return (kx, ky, out) -> {
      Arrays.fill(out, 0);
      for (int piece = 0; piece < evaluators.size(); piece++) {
        double[] own = work.get(piece);
        evaluators.get(piece).at(kx, ky, own);
        int[] indices = parts.get(piece).numbering.indices;
        double[] weights = parts.get(piece).numbering.weights;
        for (int run = 0; run < 4; run++) {
          for (int p = 0; p < indices.length; p++) {
            out[run * count + indices[p]] += weights[p] * own[run * indices.length + p];
          }
        }
      }
    };
  }
}
