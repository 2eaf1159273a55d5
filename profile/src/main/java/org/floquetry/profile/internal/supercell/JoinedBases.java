package org.floquetry.profile.internal.supercell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.spectrum.AffineSpectra;
import org.floquetry.fft.internal.spectrum.JoinedSpectra;
import org.floquetry.fft.internal.spectrum.Spectra;
import org.floquetry.profile.internal.geometry.Copies;

/** Joins bases whose spectra are all that the network needs of them: those with no probes. */
public final class JoinedBases {
  private JoinedBases() {}

  /** A basis, and where it stands on the screen. */
  public record Placed(Basis basis, Placement placement) {}

  /** The number of profiles of all parts. */
  public static int count(List<Placed> parts) {
    return parts.stream().mapToInt(part -> count(part.basis)).sum();
  }

  /** Spectra of any reach tell their number, and short ones are the cheapest. */
  private static int count(Basis basis) {
    return basis.spectra().apply(1 / basis.narrowest()).count();
  }

  /**
   * The profiles of all parts, one after another.
   *
   * @param leastRadius the |k| that the gaps between the parts ask for
   */
  public static Basis of(
      List<Placed> parts, double leastRadius, Basis.Room room, Basis.Limits limits) {
    List<JoinedSpectra.Numbering> numberings = new ArrayList<>();
    List<Integer> lower = new ArrayList<>();
    Map<String, Double> magnifications = new HashMap<>();
    StringBuilder key = new StringBuilder();
    int count = 0;
    for (Placed part : parts) {
      int first = count;
      count += count(part.basis);
      double[] weights = new double[count - first];
      Arrays.fill(weights, 1 / part.placement.largestScale());
      numberings.add(new JoinedSpectra.Numbering(IntStream.range(first, count).toArray(), weights));
      if (part.basis.adaptation() instanceof Adaptation.Nested nested) {
        nested.lower().forEach(p -> lower.add(first + p));
      }
      magnifications.merge(part.basis.key(), part.placement.largestScale(), Math::max);
      key.append(part.basis.key()).append(part.placement);
    }
    int total = count;
    DoubleFunction<Spectra> spectra =
        reach ->
            new JoinedSpectra(
                IntStream.range(0, parts.size())
                    .mapToObj(
                        p -> {
                          Basis basis = parts.get(p).basis;
                          Spectra own =
                              basis
                                  .spectra()
                                  .apply(reach * magnifications.getOrDefault(basis.key(), 1.0));
                          return new JoinedSpectra.Part(
                              new AffineSpectra(own, parts.get(p).placement), numberings.get(p));
                        })
                    .toList(),
                total);
    return new Basis(
        key.toString(),
        spectra,
        parts.stream()
            .mapToDouble(part -> part.basis.radius() / part.placement.smallestScale())
            .reduce(leastRadius, Math::max),
        parts.stream()
            .mapToDouble(part -> part.basis.narrowest() * part.placement.smallestScale())
            .min()
            .orElseThrow(),
        Copies.independent(
            parts.stream()
                .flatMap(part -> part.basis.runs().stream().map(part.placement::direction))
                .toList()),
        room,
        limits,
        lower.isEmpty() ? new Adaptation.Fixed() : new Adaptation.Nested(lower));
  }
}
