package org.floquetry.profile.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.spectrum.AffineSpectra;
import org.floquetry.fft.internal.spectrum.DeferredSpectra;
import org.floquetry.fft.internal.spectrum.JoinedSpectra;
import org.floquetry.fft.internal.spectrum.Spectra;

/** The profiles of all pieces of one screen, numbered as one basis. Immutable. */
final class MeshBasis implements Adaptation.Meshed {
  /**
   * A correction is kept down to this length, where one is the error that is allowed. Many weak
   * ones add up, so it lies well below one.
   */
  private static final double WEAKEST_CORRECTION = 0.2;

  /** Nor is it kept below this share of the longest, which the next round would change anyway. */
  private static final double SHARE_OF_STRONGEST = 0.02;

  private final List<Group> groups;
  private final Description description;
  private final List<Piece> pieces = new ArrayList<>();
  private final int count;

  /** The profiles that some congruent pieces share, and where those pieces lie. */
  record Group(PieceProfiles profiles, List<Placement> placements, MeshedElement.Owner owner) {}

  /** What a {@link Basis} states besides its profiles, and the size of the largest piece. */
  record Description(
      List<Vector2> runs,
      Basis.Room room,
      double size,
      double radius,
      double narrowest,
      Basis.Limits limits) {}

  MeshBasis(List<Group> groups, Description description) {
    this.groups = groups;
    this.description = description;
    int unknowns =
        groups.stream()
            .mapToInt(g -> g.placements.size() * (g.profiles.carriers() + g.profiles.loops()))
            .sum();
    count = unknowns + 2 * PROBES;
    Random signs = new Random(groups.size());
    int next = 0;
    for (Group group : groups) {
      int carriers = group.profiles.carriers();
      int own = carriers + group.profiles.loops();
      double magnification =
          (float)
              group.placements.stream().mapToDouble(Placement::largestScale).max().orElseThrow();
      double[][] mixing = mixing(group.placements.size(), signs);
      for (int copy = 0; copy < mixing.length; copy++) {
        Placement placement = group.placements.get(copy);
        int[] indices = new int[own + 2 * PROBES];
        double[] weights = new double[indices.length];
        for (int p = 0; p < indices.length; p++) {
          indices[p] = p < own ? next++ : unknowns + p - own;
          weights[p] =
              weight(p < own ? p < carriers : p - own < PROBES, placement)
                  * (p < own ? 1 : mixing[copy][p - own]);
        }
        pieces.add(
            new Piece(
                group.profiles.currents,
                placement,
                new JoinedSpectra.Numbering(indices, weights),
                group.owner.element(),
                magnification));
      }
    }
  }

  /**
   * Copies of a piece have the same probes, so each copy adds them with random weights of its own.
   * These are signs under a Householder reflection, which keeps all directions equally likely and
   * makes their sum ±√copies. Copies with equal fields so get the estimate of one in its own cell.
   */
  private static double[][] mixing(int copies, Random signs) {
    double[][] weights = new double[copies][2 * PROBES];
    for (double[] row : weights) {
      Arrays.setAll(row, probe -> signs.nextBoolean() ? 1 : -1);
    }
    double even = 1 / Math.sqrt(copies);
    for (int probe = 0; probe < 2 * PROBES && copies > 1; probe++) {
      int own = probe;
      double along =
          (weights[0][own] - even * Arrays.stream(weights).mapToDouble(row -> row[own]).sum())
              / (1 - even);
      for (int copy = 0; copy < copies; copy++) {
        weights[copy][own] -= along * ((copy == 0 ? 1 : 0) - even);
      }
    }
    return weights;
  }

  /**
   * Gives a current of unit energy a spectrum of about one, in any unit of length. Enlarging a
   * piece divides the energy of its charges by the scale, and multiplies that of its loops.
   */
  private double weight(boolean carriesCharge, Placement placement) {
    double root = (float) Math.sqrt(placement.largestScale());
    return carriesCharge ? root * Math.pow(size(), -1.5) : Math.pow(size(), -0.5) / root;
  }

  Basis basis() {
    StringBuilder key = new StringBuilder();
    pieces.forEach(
        piece ->
            key.append(piece.currents().key()).append(piece.placement()).append(piece.element()));
    return new Basis(
        key.toString(),
        reach -> new DeferredSpectra(count, () -> spectra(reach)),
        description.radius,
        description.narrowest,
        description.runs,
        description.room,
        description.limits,
        this);
  }

  private Spectra spectra(double reach) {
    return new JoinedSpectra(
        Parallel.map(
            pieces, piece -> new JoinedSpectra.Part(placed(piece, reach), piece.numbering())),
        count);
  }

  private static Spectra placed(Piece piece, double reach) {
    return new AffineSpectra(
        piece.currents().spectra(reach * piece.magnification()), piece.placement());
  }

  @Override
  public List<Piece> pieces() {
    return pieces;
  }

  @Override
  public double[][] moments(int body) {
    for (Group group : groups) {
      Optional<double[][]> own = group.profiles.moments(group.owner.bodies().indexOf(body));
      if (own.isPresent()) {
        return Arrays.stream(own.get())
            .map(row -> numbered(group, row, 1))
            .toArray(double[][]::new);
      }
    }
    throw new IllegalStateException("A load lies on no piece.");
  }

  @Override
  public Feed feed(int foot) {
    for (Group group : groups) {
      Optional<Feed> own = group.profiles.feed(group.owner.feet().indexOf(foot));
      if (own.isPresent()) {
        Placement placement = group.placements.get(0);
        double shrink = 1 / placement.largestScale();
        return new Feed(
            placement.point(own.get().centre()),
            placement.withShift(Vector2.ZERO).scaled(shrink, shrink),
            numbered(group, own.get().amplitudes(), -1));
      }
    }
    throw new IllegalStateException("A via lies on no piece.");
  }

  /** Values of the currents of a piece that has no copy, times a power of the profiles' weights. */
  private double[] numbered(Group group, double[] values, int power) {
    int first =
        groups.subList(0, groups.indexOf(group)).stream().mapToInt(g -> g.placements.size()).sum();
    JoinedSpectra.Numbering numbering = pieces.get(first).numbering();
    double[] all = new double[count];
    for (int p = 0; p < values.length; p++) {
      all[numbering.indices()[p]] = values[p] * Math.pow(numbering.weights()[p], power);
    }
    return all;
  }

  @Override
  public int charges() {
    return groups.stream().mapToInt(g -> g.placements.size() * g.profiles.probes().charges()).sum();
  }

  @Override
  public int loops() {
    return groups.stream().mapToInt(g -> g.placements.size() * g.profiles.probes().loops()).sum();
  }

  @Override
  public double size() {
    return description.size;
  }

  @Override
  public Basis enriched(List<Residuals> residuals) {
    List<Residuals> pooled = new ArrayList<>();
    int first = 0;
    for (Group group : groups) {
      pooled.add(
          pooled(residuals.subList(first, first + group.placements.size()), group.placements));
      first += group.placements.size();
    }
    List<PieceProfiles.Corrections> corrections =
        Parallel.map(groups.size(), g -> groups.get(g).profiles.corrections(pooled.get(g)));
    double worst =
        corrections.stream().mapToDouble(PieceProfiles.Corrections::worst).max().orElseThrow();
    double shortest =
        Math.max(
            WEAKEST_CORRECTION / Math.sqrt(groups.size()), SHARE_OF_STRONGEST * Math.sqrt(worst));
    List<Group> richer =
        Parallel.map(
            groups.size(),
            g ->
                new Group(
                    groups.get(g).profiles.with(corrections.get(g), shortest),
                    groups.get(g).placements,
                    groups.get(g).owner));
    return new MeshBasis(richer, description).basis();
  }

  /** The residuals on all copies of a piece, with stiffnesses for currents of unit energy. */
  private Residuals pooled(List<Residuals> copies, List<Placement> placements) {
    return IntStream.range(0, copies.size())
        .mapToObj(
            c ->
                new Residuals(
                    copies.get(c).fields(),
                    overSquare(copies.get(c).chargeStiffness(), weight(true, placements.get(c))),
                    overSquare(copies.get(c).loopStiffness(), weight(false, placements.get(c)))))
        .reduce(Residuals::and)
        .orElseThrow();
  }

  private static double[] overSquare(double[] values, double weight) {
    return Arrays.stream(values).map(value -> value / (weight * weight)).toArray();
  }
}
