package org.floquetry.profile.internal.basis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Succession;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.profile.internal.geometry.Site;
import org.floquetry.profile.internal.mesh.MeshDemand;
import org.floquetry.profile.internal.mesh.MeshedPiece;
import org.floquetry.profile.internal.mesh.Morph;

/**
 * The meshes and profiles that the earlier designs of a series ended with, for pieces with one
 * number of corners. A later piece may borrow them, if it has changed only a little. One that bears
 * parts never does, as their fields cannot be moved.
 */
final class Donors {
  /** Enough for the pieces of a stack that are alike, each at a few sizes. */
  private static final int MOST = 6;

  /** Profiles that have grown by more than this from their first number are made anew instead. */
  private static final double MOST_GROWTH = 1.5;

  /** About what the profiles of an everyday piece take. */
  private static final long BYTES = 6 << 20;

  private static final Memo<Kind, Donors> KEPT = new Memo<>(0.05, any -> BYTES);

  private static final Memo<Asked, MeshedPiece> MESHED =
      new Memo<>(0.02, piece -> 400L * piece.mesh().size());

  /** The newest come first, in an order that does not depend on the threads. */
  private final List<Donor> donors = new ArrayList<>();

  private record Donor(PieceProfiles profiles, long place) {}

  private record Kind(long series, int corners) {}

  private record Asked(long series, String site, MeshDemand demand) {}

  private static Donors of(Site site, Succession now) {
    return KEPT.get(new Kind(now.series(), site.region().geometry().getNumPoints()), Donors::new);
  }

  /** The place of the solve under way, if a site may borrow in it. */
  static Optional<Succession> series(Site site) {
    return Succession.current().filter(any -> site.inlays().isEmpty());
  }

  /** A site with the mesh of an earlier design, or else with its own. */
  static MeshedPiece meshed(Site site, Surroundings around) {
    Optional<Succession> now = series(site);
    if (now.isEmpty()) {
      return MeshedPiece.of(site, around);
    }
    MeshDemand demand = MeshDemand.of(around, site.region(), MeshedPiece.rim(site).narrowest());
    return MESHED.get(
        new Asked(now.get().series(), site.key(), demand),
        () ->
            of(site, now.get()).before(now.get().place()).stream()
                .flatMap(donor -> donor.anchor().warpedTo(site, around).stream())
                .findFirst()
                .orElseGet(() -> MeshedPiece.of(site, around)));
  }

  /** The profiles that go with a borrowed mesh, if they started from as many responses. */
  static Optional<PieceProfiles> lend(MeshedPiece piece, int responses, Succession now) {
    return of(piece.site(), now).before(now.place()).stream()
        .filter(
            donor ->
                piece.warped()
                    && donor.responses() == responses
                    && piece.key().endsWith(donor.anchor().key()))
        .flatMap(
            donor ->
                Morph.between(donor.anchor().mesh(), piece.mesh())
                    .map(morph -> donor.on(piece, morph))
                    .stream())
        .findFirst();
  }

  /**
   * Offers some profiles to later designs. A mesh is never warped twice, so errors do not add up.
   */
  static void offer(PieceProfiles profiles) {
    Site site = profiles.anchor().site();
    series(site)
        .filter(any -> !profiles.anchor().warped())
        .ifPresent(now -> of(site, now).add(profiles, now.place()));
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
    return donors.stream()
        .filter(donor -> donor.place < place)
        .map(Donor::profiles)
        .filter(profiles -> profiles.growth() <= MOST_GROWTH)
        .toList();
  }
}
