package org.floquetry.profile.internal.basis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Succession;
import org.floquetry.profile.internal.mesh.MeshDemand;
import org.floquetry.profile.internal.mesh.MeshedPiece;
import org.floquetry.profile.internal.mesh.Morph;

/**
 * The profiles that the earlier designs of a series ended with, for pieces that are meshed alike
 * and under like demands. A later piece may borrow them, if it has changed only a little.
 */
final class Donors {
  /** Enough for the pieces of a stack that are meshed alike, each at a few sizes. */
  private static final int MOST = 6;

  /** Profiles that have grown by more than this from their first number are made anew instead. */
  private static final double MOST_GROWTH = 1.5;

  /** About what the profiles of an everyday piece take. */
  private static final long BYTES = 6 << 20;

  private static final Memo<Kind, Donors> KEPT = new Memo<>(0.05, any -> BYTES);

  /** The newest come first, in an order that does not depend on the threads. */
  private final List<Donor> donors = new ArrayList<>();

  private record Donor(PieceProfiles profiles, long place) {}

  /** Lengths and wavenumbers are in units of the piece's size, in which they come in steps. */
  private record Kind(
      long series,
      int triangles,
      int responses,
      int level,
      float distance,
      float skin,
      float modeBound) {}

  private static Donors of(MeshedPiece piece, int responses, Succession now) {
    MeshDemand demand = piece.demand();
    double size = piece.region().size();
    return KEPT.get(
        new Kind(
            now.series(),
            piece.mesh().size(),
            responses,
            demand.level(),
            (float) (demand.distance() / size),
            (float) (demand.skin() / piece.narrowest()),
            (float) (demand.modeBound() * size)),
        Donors::new);
  }

  /** Offers some profiles to later designs, if a series is under way. */
  static void offer(PieceProfiles profiles) {
    Succession.current()
        .ifPresent(
            now -> of(profiles.anchor(), profiles.responses(), now).add(profiles, now.place()));
  }

  /** The profiles of an earlier design, on a piece, if any suit it. */
  static Optional<PieceProfiles> lend(MeshedPiece piece, int responses, Succession now) {
    return of(piece, responses, now).before(now.place()).stream()
        .filter(donor -> donor.growth() <= MOST_GROWTH)
        .flatMap(
            donor ->
                Morph.between(donor.anchor().mesh(), piece.mesh())
                    .map(morph -> donor.on(piece, morph))
                    .stream())
        .findFirst();
  }

  private synchronized void add(PieceProfiles profiles, long place) {
    donors.removeIf(old -> old.profiles.anchor().key().equals(profiles.anchor().key()));
    donors.add(new Donor(profiles, place));
    donors.sort(
        Comparator.<Donor>comparingLong(donor -> -donor.place)
            .thenComparing(donor -> donor.profiles.anchor().key()));
    donors.subList(Math.min(MOST, donors.size()), donors.size()).clear();
  }

  private synchronized List<PieceProfiles> before(long place) {
    return donors.stream().filter(donor -> donor.place < place).map(Donor::profiles).toList();
  }
}
