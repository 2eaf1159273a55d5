package org.floquetry.circuit.internal.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.harmonics.FarKernel;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.space.PerTriangle;

/** Adds to each meshed screen the profiles that best cancel the residuals of some failed checks. */
final class Enrichment {
  /** The most solutions whose residuals one basis learns from in a round. Each has eight cases. */
  private static final int MOST_SOLUTIONS = 12;

  /**
   * The same in the first round. Most screens lack only a few static responses, which show at any
   * frequency.
   */
  private static final int FIRST_SOLUTIONS = 3;

  private Enrichment() {}

  /** The richer basis of each screen that needs one, by the key of its present basis. */
  static Map<String, Basis> of(
      ProfileCheck.Networks networks, List<ProfileCheck> checks, int round) {
    Network full = networks.full();
    Map<String, List<ProfileCheck.MeshError>> byBasis = new LinkedHashMap<>();
    for (ProfileCheck check : checks) {
      // Errors add up over the screens, so each screen may have a share of what is allowed.
      double share = 0.5 * (full.wave.isNormal() ? 1 : 2) / check.meshErrors.size();
      for (ProfileCheck.MeshError error : check.meshErrors) {
        if (error.worst() > share / 2) {
          byBasis
              .computeIfAbsent(screen(full, error).basis().key(), key -> new ArrayList<>())
              .add(error);
        }
      }
    }
    FarKernel kernel = FarKernel.hybrid(full.chain, full.near.farRange(full.cell, Vector2.ZERO));
    Map<String, Basis> richer = new HashMap<>();
    byBasis.forEach(
        (key, errors) -> {
          Screen screen = screen(full, errors.get(0));
          if (screen.size() < Basis.MOST_PROFILES) {
            richer.put(
                key,
                enriched(
                    networks,
                    kernel,
                    screen.mesh(),
                    worst(errors, round == 0 ? FIRST_SOLUTIONS : MOST_SOLUTIONS)));
          }
        });
    return richer;
  }

  private static Screen screen(Network full, ProfileCheck.MeshError error) {
    return Objects.requireNonNull(full.chain.planes().get(error.row() + 1).screen());
  }

  /** The worst of some errors. Equal ones stay together, as parting them would break a symmetry. */
  private static List<ProfileCheck.MeshError> worst(List<ProfileCheck.MeshError> errors, int most) {
    double[] sorted = errors.stream().mapToDouble(ProfileCheck.MeshError::worst).sorted().toArray();
    double least = sorted[Math.max(0, sorted.length - most)] * (1 - 1e-6);
    return errors.stream().filter(error -> error.worst() >= least).toList();
  }

  private static Basis enriched(
      ProfileCheck.Networks networks,
      FarKernel kernel,
      Adaptation.Meshed mesh,
      List<ProfileCheck.MeshError> errors) {
    List<List<PerTriangle>> fields =
        Parallel.map(
            errors,
            error ->
                Residual.of(
                    networks.full(),
                    kernel,
                    error.solution().unreduced(networks.probed()),
                    error.row()));
    List<Adaptation.Meshed.Residuals> byPiece = new ArrayList<>();
    for (int p = 0; p < mesh.pieces().size(); p++) {
      int piece = p;
      byPiece.add(
          IntStream.range(0, errors.size())
              .mapToObj(
                  e ->
                      new Adaptation.Meshed.Residuals(
                          fields.get(e).get(piece),
                          errors.get(e).chargeStiffness(),
                          errors.get(e).loopStiffness()))
              .reduce(Adaptation.Meshed.Residuals::and)
              .orElseThrow());
    }
    return mesh.enriched(byPiece);
  }
}
