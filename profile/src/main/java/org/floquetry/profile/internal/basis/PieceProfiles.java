package org.floquetry.profile.internal.basis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Succession;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.space.MeshCurrents;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.profile.internal.geometry.ContentHash;
import org.floquetry.profile.internal.mesh.ColumnSets;
import org.floquetry.profile.internal.mesh.MeshDemand;
import org.floquetry.profile.internal.mesh.MeshedPiece;
import org.floquetry.profile.internal.mesh.Morph;

/**
 * The profiles of one piece. Immutable.
 *
 * <p>Everything but the piece's own static kernel acts on it as a fairly smooth field: the incident
 * wave, other screens, layers, and retardation. So it starts with its responses to smooth fields
 * and its natural modes. Whatever a stack needs beyond those is added from the residual of its
 * solution.
 */
final class PieceProfiles {
  /** By level, the weakest principal component of the static responses that is kept. */
  private static final double[] TOLERANCE = {0.06, 0.02, 0.008, 0.004};

  /**
   * The most profiles of each kind that one round of enrichment adds. More would save rounds, but
   * each makes every later round slower.
   */
  private static final int MOST_NEW = 24;

  /** Any seed serves. It is fixed so that results repeat. */
  private static final long SEED = 1;

  private static final Memo<String, Statics> STATICS = new Memo<>(0.2, Statics::bytes);
  private static final Memo<String, PieceProfiles> KEPT = Memo.ofPassing(0.1, PieceProfiles::bytes);

  private final Origin origin;
  private final String key;
  private final ProfileSet set;

  /** Present if they lie on another piece than the one that they were made on. */
  private final Optional<Loan> loan;

  /** The carriers of charge, then the loops, then the probes. */
  final MeshCurrents currents;

  /** The probes, and the numbers of charge states and loop states that they stand for. */
  record Probes(PerTriangle currents, int charges, int loops) {
    private static Probes of(List<double[][]> matrices) {
      double[] counts = matrices.get(0)[0];
      return new Probes(ProfileSet.currents(matrices, 1), (int) counts[0], (int) counts[1]);
    }

    private List<double[][]> matrices() {
      return List.of(
          new double[][] {{charges, loops}}, currents.scalar(), currents.x(), currents.y());
    }
  }

  /**
   * What stays as profiles are added.
   *
   * @param anchor the piece whose statics make them
   * @param count the number of the first profiles
   */
  private record Origin(
      MeshedPiece anchor, int responses, int count, Probes probes, InlayStates inlays) {}

  private record Loan(MeshedPiece borrower, Morph morph) {}

  private PieceProfiles(Origin origin, String key, ProfileSet set, Optional<Loan> loan) {
    this.origin = origin;
    this.key = key;
    this.set = set;
    this.loan = loan;
    PerTriangle all = set.carriers().joined(set.circling()).joined(origin.probes.currents);
    MeshedPiece piece = loan.map(Loan::borrower).orElse(origin.anchor);
    currents =
        new MeshCurrents(
            piece.key(),
            piece.mesh().triangles,
            piece.mesh().images,
            loan.isEmpty() ? key : key + " on " + piece.key(),
            loan.map(own -> own.morph.carried(all)).orElse(all));
  }

  /**
   * The first profiles of a piece, with up to about a given number of static responses. In a series
   * of designs they may be borrowed from {@link Donors}.
   */
  static PieceProfiles of(MeshedPiece piece, int responses) {
    String key = piece.key() + " " + responses;
    Optional<Succession> now = Donors.series(piece.site());
    if (now.isEmpty()) {
      return KEPT.get(key, () -> solve(piece, key, responses));
    }
    return KEPT.get(
        key + " in " + now.get().series(),
        () ->
            Donors.lend(piece, responses, now.get())
                .orElseGet(() -> solve(piece, key, responses).offered()));
  }

  private PieceProfiles offered() {
    Donors.offer(this);
    return this;
  }

  /** These profiles on another piece, given the map to it from their anchor. */
  PieceProfiles on(MeshedPiece borrower, Morph morph) {
    return new PieceProfiles(origin, key, set, Optional.of(new Loan(borrower, morph)));
  }

  MeshedPiece anchor() {
    return origin.anchor;
  }

  int responses() {
    return origin.responses;
  }

  /** Their number over that of the first profiles. */
  double growth() {
    return (double) (carriers() + loops()) / origin.count;
  }

  private static Statics statics(MeshedPiece piece) {
    return STATICS.get(
        piece.key(), () -> new Statics(piece.mesh(), piece.region(), piece.demand().skin()));
  }

  private static PieceProfiles solve(MeshedPiece piece, String key, int most) {
    InlayStates inlays = new InlayStates(piece, () -> statics(piece));
    List<double[][]> matrices =
        KeptOnDisk.of(
            piece,
            () -> key,
            () -> {
              Statics statics = statics(piece);
              List<double[][]> all = first(piece, statics, inlays, most).matrices();
              all.addAll(probes(statics).matrices());
              return all;
            });
    ProfileSet set = ProfileSet.of(matrices);
    Probes probes = Probes.of(matrices.subList(ProfileSet.MATRICES, matrices.size()));
    int count = set.carriers().cases() + set.circling().cases();
    return new PieceProfiles(
        new Origin(piece, most, count, probes, inlays), key, set, Optional.empty());
  }

  private static ProfileSet first(
      MeshedPiece piece, Statics statics, InlayStates inlays, int most) {
    MeshDemand demand = piece.demand();
    double tolerance = TOLERANCE[demand.level()];
    Stimuli stimuli = new Stimuli(piece.mesh(), piece.region(), demand.distance(), most);
    double[][] uniformLoops = statics.loopsFor(stimuli.uniform());
    double[][] charges =
        Dense.joined(
            statics.chargesFor(stimuli.uniform(), uniformLoops),
            statics.chargesFor(stimuli.potentials()));
    double[][] responses = ColumnSets.principal(ColumnSets.longestToOne(charges), tolerance, most);
    NaturalModes modes = NaturalModes.upTo(demand.modeBound(), responses, statics);
    double[][] swirling = Dense.joined(uniformLoops, statics.loopsFor(stimuli.swirls()));
    double[][] loops =
        ColumnSets.principal(ColumnSets.longestToOne(swirling), tolerance, 2 * most / 3);

    double[][] chargeStates = modes.states();
    PerTriangle carriers = modes.carriers();
    if (!piece.site().inlays().isEmpty()) {
      List<InlayStates.Needed> needed = inlays.needed(statics);
      double[][] more = InlayStates.beyond(chargeStates, needed, true);
      chargeStates = Dense.joined(chargeStates, more);
      carriers = carriers.joined(statics.carrying(more));
      loops = Dense.joined(loops, InlayStates.beyond(loops, needed, false));
    }
    return new ProfileSet(chargeStates, carriers, loops, statics.circling(loops));
  }

  /** The moments of its currents over a body, if that lies on it. */
  Optional<double[][]> moments(int body) {
    return origin.inlays.moments(body, currents.values());
  }

  /** The feed of a foot in terms of its currents, if that lies on it. */
  Optional<Adaptation.Meshed.Feed> feed(int foot) {
    return origin.inlays.feed(foot, set.chargeStates(), set.loopStates());
  }

  private static Probes probes(Statics statics) {
    Random random = new Random(SEED);
    PerTriangle charged = statics.carrying(statics.neutral(signs(statics.triangles(), random)));
    PerTriangle circling = statics.circling(signs(statics.loops(), random));
    return new Probes(charged.joined(circling), statics.charges(), statics.loops());
  }

  private static double[][] signs(int length, Random random) {
    double[][] signs = new double[length][Adaptation.Meshed.PROBES];
    for (double[] row : signs) {
      Arrays.setAll(row, probe -> random.nextBoolean() ? 1 : -1);
    }
    return signs;
  }

  private long bytes() {
    return 60L * currents.count() * set.chargeStates().length;
  }

  int carriers() {
    return set.carriers().cases();
  }

  int loops() {
    return set.circling().cases();
  }

  Probes probes() {
    return origin.probes;
  }

  /**
   * The static responses to some residual fields, without their parts along the present profiles.
   * The squared length of a state is the error that its field causes.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Corrections(double[][] charges, double[][] loops) {
    /** The largest error that one of the fields causes. */
    double worst() {
      return Stream.of(charges, loops)
          .map(ColumnSets::squares)
          .flatMapToDouble(Arrays::stream)
          .max()
          .orElse(0);
    }
  }

  Corrections corrections(Adaptation.Meshed.Residuals residuals) {
    PerTriangle fields =
        loan.map(own -> own.morph.pulledBack(residuals.fields())).orElse(residuals.fields());
    List<double[][]> states =
        KeptOnDisk.of(
            origin.anchor,
            () -> origin.anchor.key() + " answering " + hash(fields.parts()),
            () -> {
              Statics statics = statics(origin.anchor);
              double[][] loops = statics.loopsFor(fields);
              return List.of(statics.chargesFor(fields, loops), loops);
            });
    return new Corrections(
        ColumnSets.overRoots(
            ColumnSets.outside(set.chargeStates(), states.get(0)), residuals.chargeStiffness()),
        ColumnSets.overRoots(
            ColumnSets.outside(set.loopStates(), states.get(1)), residuals.loopStiffness()));
  }

  private static ContentHash hash(List<double[][]> matrices) {
    ContentHash hash = new ContentHash();
    matrices.stream().flatMap(Arrays::stream).forEach(hash::add);
    return hash;
  }

  /** These profiles, and the principal components of some corrections down to a length. */
  PieceProfiles with(Corrections corrections, double shortest) {
    double[][] charges = ColumnSets.principal(corrections.charges, shortest, MOST_NEW);
    double[][] loops = ColumnSets.principal(corrections.loops, shortest, MOST_NEW);
    if (ColumnSets.count(charges) + ColumnSets.count(loops) == 0) {
      return this;
    }
    String richer = key + " " + hash(List.of(charges, loops));
    List<double[][]> added =
        KeptOnDisk.of(
            origin.anchor,
            () -> richer,
            () -> {
              Statics statics = statics(origin.anchor);
              return new ProfileSet(
                      charges, statics.carrying(charges), loops, statics.circling(loops))
                  .matrices();
            });
    return new PieceProfiles(origin, richer, set.joined(ProfileSet.of(added)), loan).offered();
  }
}
